package org.parallaxkit.render;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A GL object that is remade only when what it is made from changes. */
final class Cached<K, V> implements AutoCloseable {
    private final Function<K, V> maker;
    private final Consumer<V> closer;
    private @Nullable K key;
    private @Nullable V value;

    Cached(Function<K, V> maker, Consumer<V> closer) {
        this.maker = maker;
        this.closer = closer;
    }

    V of(K wanted) {
        if (value == null || !wanted.equals(key)) {
            close();
            value = maker.apply(wanted);
            key = wanted;
        }
        return value;
    }

    @Override
    public void close() {
        if (value != null) {
            closer.accept(value);
        }
        value = null;
        key = null;
    }
}
