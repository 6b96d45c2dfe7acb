package wacc.beta;

/** How two prices give a return. */
public enum ReturnKind {
    SIMPLE,
    LOG;

    double between(double previous, double price) {
        return this == LOG ? Math.log(price / previous) : price / previous - 1;
    }
}
