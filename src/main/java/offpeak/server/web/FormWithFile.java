package offpeak.server.web;

import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/** A form whose field {@code file} takes a file; that is null if none was chosen. */
public record FormWithFile(Fields fields, @Nullable FormValue file) {}
