package offpeak.server.access;

/**
 * Fired, within the transaction, when a password link is used. Whoever had the account until then
 * may have been someone else, so every secret that it handed out must end.
 */
public record AccountReset(long accountId) {}
