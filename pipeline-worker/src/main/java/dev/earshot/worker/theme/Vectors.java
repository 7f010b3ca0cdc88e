package dev.earshot.worker.theme;

/** Arithmetic on arrays of one length. */
final class Vectors {

    private Vectors() {}

    static float dot(float[] left, float[] right) {
        float sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    static void add(float[] sum, float[] vector, float times) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += times * vector[i];
        }
    }

    /** Gives a part of a vector this length, unless it has none. */
    static void scale(float[] vector, int from, int to, float length) {
        double squares = 0;
        for (int i = from; i < to; i++) {
            squares += vector[i] * vector[i];
        }
        for (int i = from; i < to && squares > 1e-12; i++) {
            vector[i] *= (float) (length / Math.sqrt(squares));
        }
    }
}
