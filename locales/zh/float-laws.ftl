### 尾数为 S 位的浮点数的精确分布。

float-laws-independence = 尾数位数 $S$ = { $precisions } 时，对于实均匀随机数经舍入所得的分布，指数与尾数{ $rounded }；对于整数除以 2 的幂或 1 减去均匀浮点数所得的分布，二者{ $others }。
float-laws-share = { $extent ->
        [none] 在 { $total } 种分布中均不独立
        [all] 在全部 { $total } 种分布中都相互独立
       *[some] 在 { $total } 种分布的 { $count } 种中相互独立
    }
float-laws-complement = 1 减去均匀浮点数后不再均匀：$S$ = { $precision } 时，它与均匀分布 U($S$) 的全变差距离按舍入方式分别为 { $distances }。
float-laws-by-rounding = { $distance }（{ $rounding }）

float-laws-cite-lattice = { $exhibit } 画出各浮点数及其概率质量。
float-laws-cite-laws = { $exhibit } 比较各精确分布。
float-laws-cite-digits = { $exhibit } 给出各数位为 1 的概率。
float-laws-cite-pairs = { $exhibit } 标出彼此不独立的数位。
float-laws-cite-complement = { $exhibit } 给出 $1 - ξ$ 与其他分布的距离。
float-laws-cite-distances = { $exhibit } 显示这些距离随精度提高的变化。

float-laws-caption-lattice = $S$ = { $precision } 时的格点及各点的概率质量，以 { $unit } 为单位。每经过一个 2 的幂，点的间距就减半；商和 $1 - ξ$ 都取不到 0 附近的细密格点。
float-laws-caption-laws = 各精确分布：0、1 以及最高的二进区间 [½, 1) 的概率质量；尾数与均匀分布的距离；指数与尾数在 (0, 1) 内是否独立；开头有多少个数位严格等概率；以及与 U($S$) 的全变差距离。
float-laws-caption-digits = $S$ = { $precision } 时各二进制数位为 1 的概率。在 U($S$) 中，前 $S + 1$ 个数位是等概率的，此后每个数位的概率都是前一个的一半。
float-laws-caption-pairs = 不独立的数位对 $i < j$。在 U($S$) 中，一对数位相互独立，当且仅当 $i ≤ S + 1$ 且 $j ≤ i + S$。
float-laws-caption-complement = 各种舍入方式下 $1 - ξ$ 的全变差距离，其中 $ξ$ 服从 U($S$)。
float-laws-caption-distances = 距离随精度的变化。增加位数并不能使 $1 - ξ$ 接近 U($S$)，而且就近取偶的舍入始终有别于其他舍入方式。
