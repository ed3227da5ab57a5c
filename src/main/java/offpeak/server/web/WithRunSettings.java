package offpeak.server.web;

/** Marks the description of a body that takes every run setting beside its own keys. */
public interface WithRunSettings {}
