package wacc.study;

import wacc.capital.Figure;

/** The share of the peers' weight that has a beta. With too little, those peers do not speak for the sector. */
public record Quorum(Figure share) {
    /** The least share of the weight that must have a beta: 80%, less the rounding error of a sum. */
    public static final double LEAST = 0.8 - 1e-12;

    public boolean isMet() {
        return share.value() >= LEAST;
    }
}
