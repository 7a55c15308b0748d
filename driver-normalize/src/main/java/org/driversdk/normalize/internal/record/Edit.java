package org.driversdk.normalize.internal.record;

import java.util.List;
import org.driversdk.model.DcElement;
import org.driversdk.normalize.Status;
import org.jspecify.annotations.Nullable;

/** One thing that was done to a record; {@code Change} shows it to users. */
public record Edit(
    DcElement element,
    @Nullable String original,
    List<String> values,
    Status status,
    String note) {}
