package org.divcase.plc;

/**
 * A variable that may be an output, in a project where none has an address.
 *
 * @param name by which it can be chosen
 * @param reason such as "declared as an output"
 */
public record LikelyOutput(String name, String reason) {}
