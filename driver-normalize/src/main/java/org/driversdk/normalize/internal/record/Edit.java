package org.driversdk.normalize.internal.record;

import java.util.List;
import java.util.function.Supplier;
import org.driversdk.model.DcElement;
import org.driversdk.normalize.Status;
import org.jspecify.annotations.Nullable;

/**
 * One thing that was done to a record; {@code Change} shows it to users.
 *
 * @param values puts what the value became into words, which few callers ask for
 */
public record Edit(
    DcElement element,
    @Nullable String original,
    Supplier<List<String>> values,
    Status status,
    String note) {}
