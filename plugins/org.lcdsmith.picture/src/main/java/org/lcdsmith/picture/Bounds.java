package org.lcdsmith.picture;

/** A rectangle of pixels. */
public record Bounds(int x, int y, int width, int height) {
    int centerX() {
        return x + width / 2;
    }

    int centerY() {
        return y + height / 2;
    }

    int right() {
        return x + width;
    }

    int bottom() {
        return y + height;
    }

    Bounds grown(int sideways, int vertically) {
        return new Bounds(x - sideways, y - vertically, width + 2 * sideways, height + 2 * vertically);
    }

    Bounds within(Bounds limit) {
        int left = Math.max(x, limit.x);
        int top = Math.max(y, limit.y);
        return new Bounds(left, top, Math.min(right(), limit.right()) - left, Math.min(bottom(), limit.bottom()) - top);
    }
}
