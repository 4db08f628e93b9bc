package org.parallaxkit.internal.io;

import org.jspecify.annotations.Nullable;
import org.parallaxkit.io.ParallaxException;

/** A failure whose message holds advice, which the viewer words in its own way. */
public class AdvisingException extends ParallaxException {
    private static final long serialVersionUID = 1L;

    /** Only the text of the message survives serialisation. */
    private final transient @Nullable Message message;

    public AdvisingException(Message message) {
        super(message.toString());
        this.message = message;
    }

    Message message() {
        return message == null ? Message.of(String.valueOf(getMessage())) : message;
    }
}
