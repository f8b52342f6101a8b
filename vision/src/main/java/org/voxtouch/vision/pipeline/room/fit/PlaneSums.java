package org.voxtouch.vision.pipeline.room.fit;

/** The moments of some cells, from which their best plane and their distance from any plane follow. */
final class PlaneSums {
    /** Keeps cells in one line solvable. */
    private static final double RIDGE = 1e-6;

    private int count;
    private double sumX;
    private double sumY;
    private double sumN;
    private double xx;
    private double xy;
    private double yy;
    private double xn;
    private double yn;
    private double nn;

    static PlaneSums of(Relief relief, int[] cells) {
        PlaneSums sums = new PlaneSums();
        for (int cell : cells) {
            sums.add(relief.x(cell), relief.y(cell), relief.nearness[cell]);
        }
        return sums;
    }

    void add(double x, double y, double near) {
        count++;
        sumX += x;
        sumY += y;
        sumN += near;
        xx += x * x;
        xy += x * y;
        yy += y * y;
        xn += x * near;
        yn += y * near;
        nn += near * near;
    }

    PlaneSums add(PlaneSums other) {
        count += other.count;
        sumX += other.sumX;
        sumY += other.sumY;
        sumN += other.sumN;
        xx += other.xx;
        xy += other.xy;
        yy += other.yy;
        xn += other.xn;
        yn += other.yn;
        nn += other.nn;
        return this;
    }

    int count() {
        return count;
    }

    double meanNearness() {
        return sumN / count;
    }

    PlaneForm plane() {
        double spreadX = xx - sumX * sumX / count + RIDGE;
        double spreadY = yy - sumY * sumY / count + RIDGE;
        double shear = xy - sumX * sumY / count;
        double alongX = xn - sumX * sumN / count;
        double alongY = yn - sumY * sumN / count;
        double determinant = spreadX * spreadY - shear * shear;
        double perX = (alongX * spreadY - alongY * shear) / determinant;
        double perY = (alongY * spreadX - alongX * shear) / determinant;
        return new PlaneForm(perX, perY, (sumN - perX * sumX - perY * sumY) / count);
    }

    /** The root of the mean square, in nearness. */
    double distanceFrom(PlaneForm plane) {
        double a = plane.perX();
        double b = plane.perY();
        double c = plane.atOrigin();
        double squares = nn
                + a * a * xx
                + b * b * yy
                + c * c * count
                + 2 * (a * b * xy + a * c * sumX + b * c * sumY - a * xn - b * yn - c * sumN);
        return Math.sqrt(Math.max(0, squares / count));
    }

    /** The same for the cells' own plane, which leaves their roughness out. */
    double offsetFrom(PlaneForm plane) {
        return Math.sqrt(Math.max(0, Math.pow(distanceFrom(plane), 2) - Math.pow(roughness(), 2)));
    }

    double roughness() {
        return distanceFrom(plane());
    }
}
