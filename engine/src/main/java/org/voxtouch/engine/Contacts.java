package org.voxtouch.engine;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.voxtouch.engine.contact.SkinPoint;

/** A list for {@link World#contacts(Contacts)} to fill. You own it; each filling reuses its elements. */
public final class Contacts extends AbstractList<Contact> implements RandomAccess {
    private final List<Contact> elements = new ArrayList<>();
    private int size;

    public Contacts() {}

    @Override
    public Contact get(int index) {
        return elements.get(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void clear() {
        size = 0;
    }

    void append(Body body, SkinPoint skin) {
        if (size == elements.size()) {
            elements.add(new Contact(body));
        }
        Contact contact = elements.get(size++);
        contact.body = body;
        contact.skin.set(skin);
    }
}
