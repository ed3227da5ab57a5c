/** People's accounts: the first administrator, passwords, single sign-on and personal tokens. */
package offpeak.server.account;
