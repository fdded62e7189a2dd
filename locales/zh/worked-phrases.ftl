### 检验演算的假设及统计量的分布。

worked-phrases-uniform = $H_0$：数值服从均匀分布；$H_1$：数值不服从均匀分布。
worked-phrases-independent = $H_0$：数值相互独立；$H_1$：数值的顺序不是随机的。
worked-phrases-distribution = $H_0$：数值服从给定的分布；$H_1$：数值不服从该分布。
worked-phrases-fair-bits = $H_0$：0 和 1 出现的概率相等；$H_1$：二者不相等。
worked-phrases-random = $H_0$：数值相互独立且服从均匀分布；$H_1$：并非如此。

worked-phrases-normal = $H_0$ 成立时，统计量服从标准正态分布，采用双侧检验。
worked-phrases-chi-square = $H_0$ 成立时，统计量服从自由度为 { $count } 的 $χ^2$ 分布。
worked-phrases-kolmogorov = $H_0$ 成立时，统计量服从 $n$ = { $n } 的 Kolmogorov 分布。
worked-phrases-kolmogorov-limit = $H_0$ 成立时，统计量服从 Kolmogorov 极限分布。
worked-phrases-kolmogorov-steps = $H_0$ 成立时，统计量服从与含 { $steps } 级阶梯的均匀分布相对应的分布。
worked-phrases-anderson-darling = $H_0$ 成立时，统计量服从 Anderson–Darling 分布。
worked-phrases-poisson = $H_0$ 成立时，统计量服从均值为 { $mean } 的 Poisson 分布。
worked-phrases-occupancy = $H_0$ 成立时，统计量服从占位分布。
