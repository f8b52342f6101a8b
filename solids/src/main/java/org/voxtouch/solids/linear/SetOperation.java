package org.voxtouch.solids.linear;

/** Combines two linear octrees of one depth. A node is an interval of codes, so it is one merge of two sorted lists. */
public enum SetOperation {
    UNION,
    INTERSECTION,
    DIFFERENCE;

    private boolean keeps(boolean inFirst, boolean inSecond) {
        return switch (this) {
            case UNION -> inFirst || inSecond;
            case INTERSECTION -> inFirst && inSecond;
            case DIFFERENCE -> inFirst && !inSecond;
        };
    }

    public LinearOctree apply(LinearOctree first, LinearOctree second) {
        LinearOctree.Builder result = new LinearOctree.Builder(first.depth());
        int last = LinearOctree.cells(first.depth());
        for (int code = 0, a = 0, b = 0; code < last; ) {
            boolean inFirst = a < first.size() && first.start(a) <= code;
            boolean inSecond = b < second.size() && second.start(b) <= code;
            int firstChange = a == first.size() ? last : inFirst ? first.end(a) : first.start(a);
            int secondChange = b == second.size() ? last : inSecond ? second.end(b) : second.start(b);
            int next = Math.min(firstChange, secondChange);
            if (keeps(inFirst, inSecond)) {
                result.addRange(code, next);
            }
            a += inFirst && next == firstChange ? 1 : 0;
            b += inSecond && next == secondChange ? 1 : 0;
            code = next;
        }
        return result.build();
    }
}
