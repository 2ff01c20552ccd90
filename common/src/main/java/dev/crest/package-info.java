/**
 * Low-peak OFDM sequence families and their power distributions.
 *
 * <p>The terms, used alike in every package:
 *
 * <ul>
 *   <li>A <b>sequence</b> has n = 2^m symbols. Symbol i sits on subcarrier i = Σ x_k·2^(m−k).
 *   <li>Its <b>envelope power</b> is P(θ) = |Σ A_i·e^(jiθ)|², and its <b>peak</b> the supremum of
 *       P, or the maximum over θ = 2πt/(Ln) at <b>oversampling</b> L. Angles are held in
 *       <b>turns</b>, θ/2π, which are exact in binary on every grid.
 *   <li><b>PMEPR</b> is the peak over the mean of Σ|A_i|² in the family, or over the member's own.
 *   <li>The <b>star</b> of a set of sequences is Σ_u |Σ C(u)| over their aperiodic correlations. No
 *       peak in the set exceeds it.
 *   <li>A <b>coset</b> is one permutation π and one <b>offset</b> w with all coefficients c: A(x) =
 *       w(y)·(−1)^(y_1·y_2 + … + y_(m−1)·y_m)·ξ^(c_1·x_1 + … + c_m·x_m + c), with y_k = x_π(k) and
 *       ξ = e^(2πj/H). The y form the <b>path</b>.
 * </ul>
 *
 * <p>The formulas count variables and positions from 1, the code from 0. The supported library
 * interface is listed in docs/library.md; other types are public only to cross packages.
 */
package dev.crest;
