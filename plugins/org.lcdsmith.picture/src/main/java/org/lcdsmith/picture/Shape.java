package org.lcdsmith.picture;

/** A rectangle with rounded corners, or at the limit a circle. Its edges need not lie on pixels. */
record Shape(double x, double y, double width, double height, double radius) {
    static Shape rounded(Bounds bounds, double radius) {
        return new Shape(bounds.x(), bounds.y(), bounds.width(), bounds.height(), radius);
    }

    static Shape around(double centerX, double centerY, double width, double height, double radius) {
        return new Shape(centerX - width / 2, centerY - height / 2, width, height, radius);
    }

    static Shape circle(double centerX, double centerY, double diameter) {
        return around(centerX, centerY, diameter, diameter, diameter / 2);
    }

    /** How much of a pixel lies inside, from 0 to 1, judged by the distance from its centre to the edge. */
    double coverage(int pixelX, int pixelY) {
        double dx = Math.abs(pixelX + 0.5 - x - width / 2) - width / 2 + radius;
        double dy = Math.abs(pixelY + 0.5 - y - height / 2) - height / 2 + radius;
        double distance = (dx > 0 && dy > 0 ? Math.sqrt(dx * dx + dy * dy) : Math.max(dx, dy)) - radius;
        return Math.max(0, Math.min(1, 0.5 - distance));
    }
}
