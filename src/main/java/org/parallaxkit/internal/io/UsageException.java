package org.parallaxkit.internal.io;

/** A wrong call, as opposed to a right call that failed: an unknown name, or a value out of range. */
public final class UsageException extends AdvisingException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        this(Message.of(message));
    }

    public UsageException(Message message) {
        super(message);
    }
}
