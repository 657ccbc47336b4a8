package qmcheck.internal.result;

/** A cause that was tested against the points, in words and with its remedy. */
public record Diagnosis(Cause id, String cause, String remedy) {}
