### 关于发生器的理论结论。

theory-phrases-period-bound = $c = 0$ 时，周期至多为 $λ(m)$ = { $lambda }。
theory-phrases-hull-dobell = 周期为 $m$，当且仅当 Hull–Dobell 的三个条件成立。
theory-phrases-low-bit-periods = 最低 1 位、2 位……的周期依次为 { $periods }。
theory-phrases-icg-primitive = $x^2 - b x - a$ 是本原多项式；多项式本原是满周期的充分条件。
theory-phrases-icg-not-primitive = $x^2 - b x - a$ 不是本原多项式；多项式本原是满周期的充分条件。
theory-phrases-small-modulus = 这样小的模数很容易分解：该发生器只是一个统计模型，不具备保密性。
theory-phrases-undecided-polynomial = 判断这个 { $degree } 次多项式是否本原耗时过长。
theory-phrases-bit-period = 位序列的周期为
    { $period }。
theory-phrases-part-periods = 各组成部分的周期为
    { $periods }。
theory-phrases-distances = 各组成部分与均匀分布的全变差距离（即所有取值所占比例的误差之和的一半）为 $δ$ = { $distances }；各部分相互独立时，有 $δ(X ∘ Y) ≤ \min(δ(X), δ(Y))$。
theory-phrases-own-distance = 组合后 $δ$ = { $distance }。
theory-phrases-uncounted-distances = 未计算它与均匀分布的距离，因为这要求各组成部分值域相同，且周期不超过 2²²。
theory-phrases-of-state = 以上是状态的性质；截取的输出只反映状态的一部分。

theory-phrases-holds-primitive-multiplier = $a$ 是模 $m$ 的本原元
theory-phrases-holds-coprime-seed = 种子与 $m$ 互质
theory-phrases-holds-coprime-increment = $c$ 与 $m$ 互质
theory-phrases-holds-prime-factors = $m$ 的每个质因数都整除 $a - 1$
theory-phrases-holds-multiple-of-four = 若 4 整除 $m$，则 4 也整除 $a - 1$
theory-phrases-holds-full-order = 其两根之商的阶为 $m + 1$，符合满周期的要求
theory-phrases-holds-primitive-polynomial = 该 { $degree } 次多项式是本原的
theory-phrases-holds-coprime-periods = 各周期互质，因此在联合周期上各组成部分相互独立

theory-phrases-fault-primitive-multiplier = $a$ 不是本原元
theory-phrases-fault-coprime-seed = 种子与 $m$ 不互质
theory-phrases-fault-coprime-increment = $c$ 与 $m$ 不互质
theory-phrases-fault-prime-factors = $a - 1$ 不是 { $factors } 的倍数
theory-phrases-fault-multiple-of-four = $a - 1$ 不是 4 的倍数
theory-phrases-fault-full-order = 达不到满周期
theory-phrases-fault-primitive-polynomial = 其多项式不是本原的
theory-phrases-fault-coprime-periods = 各周期不互质，因此各组成部分并不完全独立
theory-phrases-fault-lines = 数对落在 { $count } 条直线上
theory-phrases-fault-planes = 三元组落在 { $count } 个平面上
theory-phrases-fault-constant-bit = 最低位恒定不变
theory-phrases-fault-alternating-bit = 最低位交替变化
theory-phrases-fault-stuck = 最终停留在同一个值上
theory-phrases-fault-below-sequence = 周期 { $period } 小于 $n$
theory-phrases-fault-below-total = 周期 { $period } 小于 $R · n$

theory-phrases-basis-search = 由搜索得到
theory-phrases-basis-values = 由其数值得到
theory-phrases-basis-search-cut-off = 搜索被中止
theory-phrases-basis-order = 递推式在其循环上的阶
theory-phrases-basis-full-period = 满周期条件
theory-phrases-basis-order-of-two = 以状态的阶为模时 2 的阶
theory-phrases-basis-primitive = 多项式是本原的
theory-phrases-basis-primitive-and-odd = 多项式是本原的，且种子中有奇数
theory-phrases-basis-parts = 各组成部分周期的最小公倍数
