package org.driversdk.oai.internal.harvest;

/** What a list is of. The set may be empty. */
public record Selection(String verb, String prefix, String set) {}
