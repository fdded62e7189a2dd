### 各发生器、检验、实验和方法的名称与说明。

generator-lcg-title = 线性同余发生器
generator-lcg-name = LCG
generator-lcg-summary = LCG($m$, $a$, $c$) 按 $x' = (a x + c) \bmod m$ 递推。

generator-glcg-title = 广义线性同余发生器
generator-glcg-name = GLCG
generator-glcg-summary = GLCG($m$, $a$) 按 { $formula1 } 递推。

generator-excel-title = Excel 递推式
generator-excel-name = Excel
generator-excel-summary = Excel($a$, $c$) 以双精度按 $u' = (a u + c) \bmod 1$ 递推。

generator-rc4-title = RC4
generator-rc4-summary = RC4($m$) 用密钥打乱 $m$ 个符号的排列 $S$；每步交换 $S_i$ 与 $S_j$，并输出位于 $S_i + S_j$ 处的元素。

generator-rc4-rekeyed-title = 使用连续密钥的 RC4
generator-rc4-rekeyed-name = 换密钥 RC4
generator-rc4-rekeyed-summary = 换密钥 RC4 对密钥 0、1、2……各取一块输出并依次连接，密钥写成固定位数的 $m$ 进制数，低位在前。

generator-bbs-title = Blum Blum Shub
generator-bbs-name = BBS
generator-bbs-summary = Blum Blum Shub 发生器 BBS($p$, $q$) 将状态平方，即 $x' = x^2 \bmod p q$，并输出最低的几位；质数很大时，预测这些位与分解 $p q$ 同样困难。

generator-middle-square-title = 平方取中法
generator-middle-square-summary = 平方取中法保留 $x^2$ 的中间几位数字。

generator-middle-product-title = 乘积取中法
generator-middle-product-summary = 乘积取中法保留 { $formula1 } 的中间几位数字。

generator-shift-add-title = 移位相加法
generator-shift-add-name = 移位法
generator-shift-add-summary = 移位法按 { $formula1 } 递推。

generator-fibonacci-title = 滞后 Fibonacci 发生器
generator-fibonacci-name = Fibonacci
generator-fibonacci-summary = Fibonacci 发生器把此前的两个数值结合起来，即 { $formula1 }。

generator-coveyou-title = Coveyou 发生器
generator-coveyou-name = Coveyou
generator-coveyou-summary = Coveyou 发生器按 $x' = x (x + 1) \bmod 2^e$ 递推。

generator-tausworthe-title = 移位寄存器
generator-tausworthe-name = Tausworthe
generator-tausworthe-summary = 移位寄存器以各抽头处的位的异或作为新的一位，再从所得的位序列中截取出字。

generator-icg-title = 逆同余发生器
generator-icg-name = ICG
generator-icg-summary = ICG 按 { $formula1 } 递推，其中 $m$ 为质数，并约定 { $formula2 }；它的元组不构成格结构。

generator-eicg-title = 显式逆同余发生器
generator-eicg-name = EICG
generator-eicg-summary = EICG 给出 { $formula1 }，其中 $m$ 为质数。

generator-recurrence-title = 递推式
generator-recurrence-summary = 递推式按公式由上一个数值 `x1`、再上一个数值 `x2` 等算出每个数值。

generator-combine-title = 组合发生器
generator-combine-name = 组合
generator-combine-summary = 组合发生器将几个随机源的输出相加、相减或作异或。

generator-reseeded-title = 使用连续种子的发生器
generator-reseeded-name = 换种子
generator-reseeded-summary = 换种子发生器对种子 $s$、$s + 1$、$s + 2$……各取一块输出并依次连接。

generator-true-uniform-title = 真正均匀的双精度数
generator-true-uniform-name = U(52)
generator-true-uniform-summary = U(52) 抽样器对随机源的位计数，直到出现第一个 1，以此确定指数，再取 52 位作为尾数，因此 (0, 1) 中每个双精度数出现的概率都等于它所代表的区间的概率质量。

generator-wichmann-hill-title = Wichmann–Hill
generator-wichmann-hill-summary = Wichmann–Hill 发生器把三个小型乘同余发生器的输出模 1 相加，相当于一个模数接近 { $formula1 } 的 LCG。

generator-mt19937-title = 梅森旋转算法
generator-mt19937-name = MT19937
generator-mt19937-summary = MT19937 即梅森旋转算法，是一个 19937 位的移位寄存器，其输出经线性映射调和。

generator-mt19937-64-title = 64 位梅森旋转算法
generator-mt19937-64-name = MT19937-64
generator-mt19937-64-summary = MT19937-64 是基于 64 位字的梅森旋转算法。

generator-sfmt-title = SFMT19937
generator-sfmt-summary = SFMT 是基于 128 位字的梅森旋转算法，每次读取 32 位。

generator-dsfmt-title = dSFMT19937
generator-dsfmt-summary = dSFMT 生成 [1, 2) 中含 52 个随机位的双精度数，再减去 1。

generator-xorshift32-title = xorshift32
generator-xorshift32-summary = xorshift32 将一个 32 位字依次与其自身移动 13、17 和 5 位的结果作异或。

generator-xorshift128-title = xorshift128
generator-xorshift128-summary = xorshift128 是由四个 32 位字构成的移位寄存器。

generator-xorshift128plus-title = xorshift128+
generator-xorshift128plus-summary = xorshift128+ 输出一个移位寄存器的两个 64 位字之和，其移位量为 23、18 和 5。

generator-xoroshiro128plus-title = xoroshiro128+
generator-xoroshiro128plus-summary = xoroshiro128+ 输出一个带循环移位的移位寄存器的两个字之和；其最低位仍是线性的。

generator-xoshiro256starstar-title = xoshiro256**
generator-xoshiro256starstar-summary = Xoshiro 是一个 256 位的移位寄存器，它用两次乘法和一次循环移位掩盖其线性。

generator-splitmix64-title = SplitMix64
generator-splitmix64-summary = SplitMix64 对一个 64 位计数器作散列。

generator-pcg32-title = PCG32
generator-pcg32-summary = PCG32 运行一个模 { $formula1 } 的 LCG 并输出其中 32 位，这些位经过移位，并按最高几位作循环移位。

generator-pcg64-title = PCG64
generator-pcg64-summary = PCG64 把一个模 { $formula1 } 的 LCG 折叠为 64 位，再作循环移位。

generator-mrg32k3a-title = MRG32k3a
generator-mrg32k3a-summary = MRG32k3a 输出两个三阶递推式之差，二者的模数都是接近 { $formula1 } 的质数。

generator-chacha20-title = ChaCha20
generator-chacha20-summary = ChaCha20 是一种流密码，每次读取 32 位。

generator-ideal-title = 理想随机源
generator-ideal-name = 理想源
generator-ideal-summary = 理想随机源由 ChaCha12 密码无偏地缩减到给定值域而得，用作对照，任何检验都不应判它未通过。

generator-constant-title = 数学常数
generator-constant-name = 常数
generator-constant-summary = 常数给出它的各位数字，包括整数部分；这些数字均在本文中算出，其中 $π$ 用 Chudnovsky 级数计算。

generator-file-title = 文件或管道
generator-file-name = 文件
generator-file-summary = 文件从头读取，不会循环重放。

generator-command-title = 外部程序
generator-command-name = 程序
generator-command-summary = 程序只启动一次，其输出不会循环重放。

test-chi-square-title = 卡方检验
test-chi-square-summary = 以值域的 $k$ 个等宽单元为组，每个单元所占的取值比例均精确计算。
test-chi-square-detects = 单个数值分布不均

test-faces-title = 逐面检验
test-faces-summary = 对 $M$ 个取值各自的频数 $N_y$ 求双侧 $p$ 值；统计量为频数与 $n / M$ 之比。值域大于 1024 时分为 16 个单元，服从其他分布的数据则按 `fit` 的方式分组。
test-faces-detects = 某个取值缺失或出现过多

test-stuck-title = 停滞段检验
test-stuck-summary = 找出同一取值的最长游程；$p$ 是 $n$ 个数值中任何位置出现至少同样长的游程的概率。
test-stuck-detects = 随机源在某一段内重复同一个值
test-stuck-formula-1 = 对某个

test-equal-neighbours-title = 相邻相等检验
test-equal-neighbours-summary = 统计与前一个数值相等的数值个数 $K$，取双侧 $p$ 值。
test-equal-neighbours-detects = 数值滞留不变或回避重复

test-distinct-title = 不同取值检验
test-distinct-summary = 统计不同取值的个数；$p$ 是按占位分布得到这么少或更少取值的概率。它不要求任何取值的理论频数达到 1，因此适用于大值域中的小样本。
test-distinct-detects = 偏好某些取值，或数值回避重复

test-ks-title = K–S 检验
test-ks-summary = 即 Kolmogorov–Smirnov 检验，取经验分布函数 $F_n$ 与真实分布函数 $F$ 的最大偏差，并使用有限 $n$ 下的 Kolmogorov 分布。值域较小时 $F$ 呈阶梯状，$p$ 值已计及这一点。
test-ks-detects = 分布函数的偏移

test-anderson-darling-title = A–D 检验
test-anderson-darling-summary = 即 Anderson–Darling 检验，对经验分布函数与真实分布函数之差的平方加权，两端权重最大。数值 { $formula1 } 按升序排列；值域较小时，先把数值随机散布在各自的单元内。
test-anderson-darling-detects = 分布函数的偏移，尤其是在 0 和 1 附近

test-fit-title = 拟合优度检验
test-fit-summary = 对离散分布，以各取值为组，并把相邻的罕见取值合并；对连续分布，以等概率区间为组，尾部分得更细。
test-fit-detects = 分布不符

test-extremes-title = 极值检验
test-extremes-summary = 把最小的两个和最大的两个数值 { $formula1 } 作为次序统计量来评判；统计量为比相应数值更极端的数值的期望个数。
test-extremes-detects = 离群值，以及尾部被截断

test-serial-title = 序列检验
test-serial-summary = 以不重叠 $d$ 元组的 $k^d$ 个单元为组；$d = 2$ 时即为数对检验。
test-serial-detects = 相邻数值之间的相依性

test-overlapping-serial-title = 重叠序列检验
test-overlapping-serial-summary = 统计全部 $n$ 个重叠的 $d$ 元组在 $k^d$ 个单元中的频数。从其 Pearson 统计量 $X_d^2$ 中减去较短元组的统计量，以消除重叠的影响。
test-overlapping-serial-detects = 数对及更长模式的微小偏倚

test-poker-title = 扑克检验
test-poker-summary = 共分 $k$ 个单元，把每五个数值所在的单元看作一手扑克牌。以从各不相同到五条的七种牌型为组，罕见的牌型予以合并。
test-poker-detects = 邻近数值中的重复过多或过少

test-birthday-spacings-title = 生日间距检验
test-birthday-spacings-summary = 共 $r$ 轮，每轮将 $b$ 个生日排序，每个生日是一个 $d$ 元组，对应 $k^d$ 天中的一天。$K$ 为相邻生日的间距中重复者的个数；格结构中不同的间距很少。
test-birthday-spacings-detects = 格结构

test-birthday-knuth-title = Knuth 生日检验
test-birthday-knuth-summary = 每轮在 { $formula1 } 天中取 512 个生日。按重复间距（含首尾相接的间距）为 0、1、2 个及更多将各轮分组，采用 Knuth 的精确概率。
test-birthday-knuth-detects = 单个数值之间的加法结构

test-collision-title = 碰撞检验
test-collision-summary = 把 $N$ 个 $d$ 元组投入 $k^d$ 个盒子，盒子数远多于 Pearson 检验所能使用的组数；$p$ 由碰撞次数的占位分布得出。
test-collision-detects = 元组聚集或相互回避
test-collision-formula-1 = 非空盒子数

test-overlapping-collision-title = 重叠碰撞检验
test-overlapping-collision-summary = 把以每个数值结尾的 $d$ 元组投入 $k^d$ 个盒子，统计并非只是延续此前碰撞的碰撞次数 $C$，其期望值为 $λ$。
test-overlapping-collision-detects = 长元组聚集或相互回避

test-moments-title = 矩检验
test-moments-summary = 对 $g(u) = u$、$u^2$ 和 $(u - 1/2)^2$（或只对 $u^k$）的均值，用该值域下精确的期望 $μ_g$ 和标准差 $σ_g$ 作标准化，取双侧 $p$ 值。
test-moments-detects = 均值或离散程度不符

test-autocorrelation-title = 自相关检验
test-autocorrelation-summary = 取相距 $j$ 个位置的数值的样本相关系数 { $formula1 }，其中乘积对 $n - j$ 个数对取平均。
test-autocorrelation-detects = 线性相关

test-circular-correlation-title = 循环相关检验
test-circular-correlation-summary = 把序列首尾相接成环，取相距 $j$ 个位置的数值之积的均值。
test-circular-correlation-detects = 线性相关或均值不符

test-runs-up-title = 上升游程检验
test-runs-up-summary = 统计长度为 1 至 5 及更长的上升游程的个数 $c_i$；Knuth 的常数 { $formula1 } 和 $b_i$ 计及了它们之间的相依性。计算校准 $p$ 值时，在每个游程之后跳过一个数值，使各游程相互独立。
test-runs-up-detects = 上升段的长度不符

test-runs-down-title = 下降游程检验
test-runs-down-summary = 对下降游程作同样的处理：把各长度的游程个数 $c_i$ 代入 Knuth 的二次型。
test-runs-down-detects = 下降段的长度不符

test-runs-up-down-title = 升降游程检验
test-runs-up-down-summary = 统计数值持续上升或持续下降的游程个数 $V$，取双侧 $p$ 值。
test-runs-up-down-detects = 数值升降转向过多或过少

test-runs-median-title = 中位数游程检验
test-runs-median-summary = 统计位于样本中位数同一侧的数值所成的游程个数 $V$，取双侧 $p$ 值。大于中位数的有 $n_1$ 个，小于的有 $n_2$ 个，共 $N$ 个；等于中位数的不计。
test-runs-median-detects = 数值在同一侧停留过久或过短

test-gap-title = 间隔检验
test-gap-summary = 按相继两次落入 $[α, β)$ 之间的数值个数分组，该个数应服从几何分布。
test-gap-detects = 长滞后上的相依性

test-coupon-title = 集券检验
test-coupon-summary = 按遍历 $k$ 个单元所需的数值个数分组，到 61 个仍未集齐则放弃。
test-coupon-detects = 各单元被取到得过于均匀或过于稀少

test-max-of-t-title = t 个数最大值检验
test-max-of-t-summary = $t$ 个数值中最大者的 $t$ 次方应服从均匀分布；对此用 $k$ 个单元上的 Pearson 检验和 Anderson–Darling 统计量来评判。
test-max-of-t-detects = 较大的数值聚集

test-permutation-title = 排列检验
test-permutation-summary = 不重叠地每次取 $t$ 个数值，以其 $t!$ 种等可能的大小顺序为组。
test-permutation-detects = 某些顺序出现过多

test-weight-title = 重量检验
test-weight-summary = 按每 $k$ 个数值中落入 $[α, β)$ 的个数分组，该个数应服从二项分布。
test-weight-detects = 稀疏移位寄存器的偏斜

test-position-title = 位置检验
test-position-summary = 把序列切分成块，每个密钥或种子对应一块。以 $k$ 个单元为组，对所有块的第一个输出、第二个输出等分别计数。
test-position-detects = 每次更换密钥或种子后，固定位置上的偏倚

test-agreement-title = 块间一致性检验
test-agreement-summary = 对每两个各含 $b$ 个数值的块，统计二者落入 $k$ 个单元中同一单元的位置个数 $A$。$p$ 是某一对块偏离得像最远的一对那样远的概率，统计量为最远一对中这类位置的比例。
test-agreement-detects = 不同的文件或密钥给出相同或相反的数值

test-bit-balance-title = 逐位检验
test-bit-balance-summary = 统计每一位上 1 的个数 $N_j$，公平的数值在该位取 1 的概率为 $q_j$。最小的双侧 $p$ 值按位数校正，统计量为该位的序号。
test-bit-balance-detects = 任何一位上的偏倚

test-xor-weights-title = 异或重量检验
test-xor-weights-summary = 统计一个数值与滞后若干位置的数值在 $w$ 位中不同的位数 $H$。在每个滞后上检验其均值和方差，最小的 $p$ 值按其个数校正；统计量为该滞后。
test-xor-weights-detects = 计数器混合不充分

test-hamming-tuples-title = Hamming 元组检验
test-hamming-tuples-summary = 按 1 是否多于 0、重量是否远离均值，给每个位块加上标记。对全部 $N$ 段连续的八个块，将标准化标记的每种乘积 $m_i$ 分别求和。由每种块数下最大的和以及全部平方和得出 $p$，并针对这一搜索加以校正；统计量为该块数或 0。每个变体将块长加倍。
test-hamming-tuples-detects = 重量依赖于此前的重量

test-word-gaps-title = 字间隔检验
test-word-gaps-summary = 把位串切分成有 $w$ 种可能取值的字，并测量每个字与上一个相同的字之间的间隔 $G$。`single` 按间隔内有无零字分别统计每种较短长度的频数，并校正最小的 $p$ 值；统计量为该长度。`all` 是按长度分组的 Pearson 检验。
test-word-gaps-detects = 滞后递推、回声以及状态过小

test-residues-title = 余数检验
test-residues-summary = 将每个数值对 $k$ 取模，对每种由 $d - 1$ 个余数组成的串 $w$，求紧随其后的余数的 Pearson 统计量 $X_w^2$。
test-residues-detects = 由加法和循环移位构成的发生器

test-triples-title = 滞后三元组检验
test-triples-summary = 对每一对滞后 $r < s$，在 $N$ 个位置中统计这样的位置个数 $K$：$\cos 2πu$ 在该数值及这两个滞后处的符号之积为正；再把第一项换成正弦作同样的统计。由偏离一半最远的计数得出 $p$，并按计数的个数校正；统计量为相应的 $s$。
test-triples-detects = 三个数值之和不均匀

test-sums-title = 求和检验
test-sums-summary = 按相继 $t$ 个数值的单元号 $⌊k u⌋$ 之和分组，采用精确概率。
test-sums-detects = 许多相邻数值之间微弱的相依性

test-craps-title = 双骰检验
test-craps-summary = 用数值模拟骰子，进行 $N$ 局双骰游戏。对各局的长度做 Pearson 检验，并统计获胜局数 $W$。
test-craps-detects = 高位数字之间的相依性

test-squeeze-title = 挤压检验
test-squeeze-summary = 按通过 $k' = ⌈k u⌉$ 把 { $formula1 } 降到 1 所需的步数分组。
test-squeeze-detects = 二十个左右的数值之内的相依性

test-gcd-title = 最大公约数检验
test-gcd-summary = 按两个数值的最大公约数 $j$（至 100 为止）分组，其概率为 $6 / (π j)^2$。
test-gcd-detects = 低位数字中的模式

test-minimum-distance-title = 最小距离检验
test-minimum-distance-summary = 在 $d$ 维环面上取 $N$ 个点，共 $r$ 轮；$V_j$ 是第 $j$ 轮中以最近点对的距离为半径的球的体积。
test-minimum-distance-detects = 各点彼此疏远或相互重合

test-parking-lot-title = 停车场检验
test-parking-lot-summary = 在边长为 100 的停车场中尝试停放单位正方形 12000 次。共 $r$ 轮，每轮有 $K_j$ 个停放成功，其均值 $μ$ 约为 3523，标准差为 $σ$。
test-parking-lot-detects = 数对排布得过于紧凑或过于松散

test-item-counts-title = 元素频数检验
test-item-counts-summary = 统计每个号码被抽中的次数。`all` 是 Pearson 和，用它在不放回抽样下的精确矩作标准化；`worst` 评判偏离最远的频数，并按频数的个数校正。
test-item-counts-detects = 某个号码被抽中得过多或过少

test-item-positions-title = 元素位置检验
test-item-positions-summary = 统计每个元素在行中每个位置上的频数。`all` 是整张频数表上的 Pearson 和，用其精确矩作标准化；`worst` 评判偏离最远的频数，并按频数的个数校正。
test-item-positions-detects = 元素偏向某些位置，例如每个元素都与任意其他元素交换时

test-item-pairs-title = 元素对检验
test-item-pairs-summary = 对于抽号，统计每对号码的频数：`all` 是 Pearson 和减去单个号码所能解释的部分，`worst` 评判偏离最远的频数。对于洗牌，`neighbours` 对紧随每个元素之后的元素作同样的处理。
test-item-pairs-detects = 某些元素总是结伴出现

test-fixed-points-title = 不动点检验
test-fixed-points-summary = 按洗牌后仍在原位的元素个数（`places`）以及后面仍紧跟原来下一个元素的元素个数（`neighbours`）分组，采用精确概率。
test-fixed-points-detects = 洗牌必定移动每个元素，或移动的元素过少

test-cycles-title = 轮换检验
test-cycles-summary = 按每次洗牌的轮换个数（`count`）以及所需交换次数是否为偶数（`parity`）分组，采用精确概率。
test-cycles-detects = 洗牌从不让元素与自身交换

test-rising-sequences-title = 上升序列检验
test-rising-sequences-summary = 按一行中上升段的个数（`runs`）以及依原有顺序拣出全部元素需要把洗牌结果扫描的遍数（`rising`）分组。其概率由 Euler 数给出。
test-rising-sequences-detects = 交错洗牌的次数过少

test-successive-rows-title = 相继行检验
test-successive-rows-summary = 对于抽号，按与上一次抽号共有的号码个数分组。对于洗牌，取它相对于上一次洗牌的置换，按其不动点、保持相邻的元素和上升序列的个数分组。
test-successive-rows-detects = 一行带有上一行的记忆

test-repeated-rows-title = 重复行检验
test-repeated-rows-summary = 统计 $N$ 行中此前已出现过的洗牌结果或抽中号码集合的个数；$p$ 由占位分布得出。
test-repeated-rows-detects = 不同的种子过少
test-repeated-rows-formula-1 = 不同的行数

test-monobit-title = 单比特频数检验
test-monobit-summary = 取各位 $b_i$ 中 1 比 0 多出的个数，求双侧 $p$ 值。
test-monobit-detects = 二进制位的偏倚

test-block-frequency-title = 块内频数检验
test-block-frequency-summary = 对 $N$ 个各含 $M$ 位的块，取每块中 1 的比例 $π_i$。
test-block-frequency-detects = 局部偏倚

test-cumulative-sums-title = 累加和检验
test-cumulative-sums-summary = 分别从序列的开头和末尾出发，把各位 $b_i$ 构成的游动所达到的最远点与 Brown 运动的最远点相比较。
test-cumulative-sums-detects = 序列前段或后段的漂移

test-runs-title = 游程检验
test-runs-summary = 在给定 1 的比例 $π$ 的条件下，统计相同的位所成的游程个数 $V$。若 { $formula1 }，预检验直接给出 $p = 0$；每 $10^5$ 个完美序列中有 6 个会如此。
test-runs-detects = 二进制位变化过于频繁或过于稀少

test-longest-run-title = 最长游程检验
test-longest-run-summary = 按每块中 1 的最长游程的长度分组，块长视 $n$ 而定，为 8、128 或 $10^4$ 位。
test-longest-run-detects = 1 成团出现

test-rank-title = 矩阵秩检验
test-rank-summary = 逐行填充二元矩阵，按它们在 GF(2) 上的秩分组，采用精确概率。

test-dft-title = Fourier 变换检验
test-dft-summary = 统计前 $n/2$ 个 Fourier 振幅中低于 { $formula1 } 的个数 $N_1$，其比例应为 95%。
test-dft-detects = 周期性模式

test-non-overlapping-template-title = 非重叠模板检验
test-non-overlapping-template-summary = 在八个块中分别统计每种 $m$ 位非周期模式的出现次数。频数 $W_j$ 的均值为 $μ$，方差为 $σ^2$。
test-non-overlapping-template-detects = 某些模式出现过多

test-overlapping-template-title = 重叠模板检验
test-overlapping-template-summary = 按 1032 位的块中连续 $m$ 个 1 出现的次数分组：0 至 4 次，或更多。
test-overlapping-template-detects = 长游程过多或过少

test-universal-title = Maurer 通用检验
test-universal-summary = 对 $K$ 个 $L$ 位的字，由每个字与上一个相同的字的距离 $A_i$ 估计熵，并把估计量视为服从正态分布。
test-universal-detects = 序列可被压缩

test-approximate-entropy-title = 近似熵检验
test-approximate-entropy-summary = 估计在给定前 $m$ 位的条件下一个二进制位的熵 $H$。
test-approximate-entropy-detects = 下一位可被猜中

test-random-excursions-title = 随机偏移检验
test-random-excursions-summary = 对 −4 至 4 的每个状态，按游动的一个循环访问该状态的次数分组。循环少于 500 个的序列不予检验。
test-random-excursions-detects = 游动在零点附近逗留过久或离开过快

test-random-excursions-variant-title = 随机偏移变体检验
test-random-excursions-variant-summary = 对 −9 至 9 的每个状态 $x$，把游动访问它的次数 $ξ$ 与游动的循环个数 $J$ 相比较。
test-random-excursions-variant-detects = 零点附近的某些状态出现过多

test-bit-serial-title = 位序列检验
test-bit-serial-summary = 取所有重叠的 $m$ 位模式的 Pearson 统计量 $ψ_m^2$，以及它关于模式长度的一阶和二阶差分。
test-bit-serial-detects = 多位模式分布不均

test-linear-complexity-title = 线性复杂度检验
test-linear-complexity-summary = 按能生成每个 $M$ 位块的最短移位寄存器的长度分组。
test-linear-complexity-detects = 较短的线性递推式

test-bit-complexity-title = 单比特复杂度检验
test-bit-complexity-summary = 从每个输出中取一位 $b_i$，用 Berlekamp–Massey 算法求出能生成这 $n$ 位的最短移位寄存器的长度 $L$。随机情形下 $L$ 与 $n/2$ 相差无几；线性发生器的这一长度则止于其状态的大小。
test-bit-complexity-detects = 长度不超过 $n/2$ 位的线性递推式
test-bit-complexity-formula-1 = 对所有

test-hamming-independence-title = Hamming 独立性检验
test-hamming-independence-summary = 按相继两个块中 1 的个数分组，它们应服从两个二项分布的乘积分布。
test-hamming-independence-detects = 二进制数字很少的乘子

test-random-walk-title = 随机游动检验
test-random-walk-summary = 按短游动的五个统计量的取值分组，并分别检验：向上的步数、最高点、位于零以上的时间、回零次数和变号次数。
test-random-walk-detects = 许多位之间的相依性

test-arcsine-title = 反正弦律检验
test-arcsine-summary = 取各位构成的游动位于零以上的时间比例 $s$。其功效体现在对许多序列所做的二级检验上。
test-arcsine-detects = 长游动过于平衡

test-count-ones-title = 1 的计数检验
test-count-ones-summary = 按所含 1 的个数把每个字节变为五个字母之一，再求由 $l$ 个字母组成的重叠单词的 Pearson 统计量 $X_l^2$。
test-count-ones-detects = 邻近字节的重量之间的相依性

test-bitstream-title = 位流检验
test-bitstream-summary = 统计在 { $formula1 } 个重叠的 20 位字中未出现的字。共 $r$ 轮，每轮未出现的字数 $W_j$ 的均值为 $μ$ = 141909，标准差为 $σ$。
test-bitstream-detects = 某些 20 位模式从不出现

test-program-summary = 把每个序列以 [0, 1) 中的数的形式交给作者自编的程序，由它返回统计量和 $p$ 值。

experiment-tests-title = 统计检验
experiment-tests-summary = 对每个发生器运行每项检验，包括一级检验和二级检验。

experiment-worked-title = 检验演算
experiment-worked-summary = 像教科书那样，用每个发生器的一个样本逐项演算各检验，直至在显著性水平 `alpha` 下作出决策。

experiment-sensitivity-title = 敏感性
experiment-sensitivity-summary = 对许多种子或某个参数的许多取值运行同一组检验。

experiment-streams-title = 各条流是否相互独立？
experiment-streams-summary = 各自看来都随机的几条流，彼此之间仍可能不独立。因此要将它们交织后检验、取各流最初的输出来检验，并两两检验。

experiment-until-fail-title = 所需的数据量
experiment-until-fail-summary = 不断将数值个数加倍，直到有检验未通过；这样，在同一数据量下全都未通过或全都通过的发生器也能分出高下。

experiment-plots-title = 发生器的直观考察
experiment-plots-summary = $p$ 值只能度量缺陷，而用发生器最初的数值作图则有可能把缺陷显示出来。

experiment-describe-title = 样本的数字特征
experiment-describe-summary = 方差以 $n - 1$ 为除数，四分位数由相邻数值插值得到。$k$ 阶矩 $m_k$ 是 $x^k$ 的均值，滞后 $j$ 的自相关系数为 { $formula1 }。

experiment-timing-title = 生成时间
experiment-timing-summary = 每个发生器都重新启动，在单个线程上生成 $n$ 个数值，不做任何检验。每个数值都实际算出，既不跳过也不复制，并取多次实测时间中的最小值。

experiment-own-units-title = 原始单位下的数据
experiment-own-units-summary = 做检验时，每个数都经其分布函数映射为均匀数值，并在该数未能确定的范围内随机取值；抽号或洗牌中的元素则按它在剩余元素中的名次来映射。本节按原样展示数据。

experiment-entropy-title = 最小熵
experiment-entropy-summary = 样本的最小熵是对最佳猜测猜中它的概率取 $-\log_2$ 所得的值。十种估计方法各假定一种猜测方式，分别用于样本及其位串。与随机源的缺陷不相匹配的方法会给出过高的估计，因此取其中的最小者作为评估值。

experiment-theory-title = 理论分析
experiment-theory-summary = 有定理可用时，周期由定理得出，否则由 Brent 循环搜索得出。谱检验给出包含 LCG 全部 $t$ 元组的各平面之间的距离 $1/ν$。

experiment-integration-title = 蒙特卡罗积分
experiment-integration-summary = 用满足 $y < x^k$ 的点 $(x, y)$ 所占的比例估计 $\int_0^1 x^k d x = 1 / (k + 1)$，取 $N$ 个点时标准误为 { $formula1 }。

experiment-float-laws-title = 浮点数中的均匀分布
experiment-float-laws-summary = 尾数为 $S$ 位时，(0, 1) 中的浮点数为 { $formula1 }，U($S$) 赋予每个浮点数的概率质量为其上方区间的长度 { $formula2 }。这就是实均匀随机数向下舍入后的分布，$ξ$ 表示它的一个抽样值。就近舍入时，恰在两个浮点数正中的值或者像 IEEE 754 那样取偶，或者取远离 0 的一个。此处的分布都是精确的。

experiment-float-digits-title = 浮点数的逐位分析
experiment-float-digits-summary = 我们统计发生器所生成浮点数的每个二进制数位为 1 的次数，以及每个指数出现的次数。若计及频数的个数后，没有哪个频数在模型的二项分布下属于小概率事件，就认为该模型符合。

experiment-samplers-title = 抽样器
experiment-samplers-summary = 每个抽样器的抽样值都对照目标分布做一级和二级检验，方法是对第一个分量做 Kolmogorov–Smirnov 检验，并按单元做 Pearson 检验。二级检验考察 $R$ 个各含 $n$ 个抽样值的序列的 $p$ 值是否均匀分布：*教科书式*二级检验在十个区间上做 Pearson 检验；给出判定的*校准*二级检验则先把离散统计量的 $p$ 值随机散开，使之对于正确的抽样器严格均匀。

method-inversion-title = 反函数法
method-inversion-summary = 反函数法取 { $formula1 }，从而 $P(X ≤ x) = P(U ≤ F(x)) = F(x)$；在 $F$ 有跳跃或平台之处，取满足 $F(x) ≥ U$ 的最小 $x$。

method-rejection-box-title = 矩形筛选法
method-rejection-box-summary = 矩形筛选法在矩形内均匀取点，保留位于密度曲线下方的点的 $x$。

method-rejection-title = 包络筛选法
method-rejection-summary = 筛选法从密度 $g$ 中抽取 $X$，若 $U c g(X) ≤ f(X)$ 则予以保留，其中 $c = \sup f/g$；保留的概率为 $1/c$。保留的点在 $f$ 的图像下方均匀分布，因此 $X$ 的密度为 $f$。挤压函数是 $f$ 的一个界，借助它可以不计算 $f$ 便决定取舍。

method-product-title = 乘积形式
method-product-summary = 若 $f = c p (1 - Q)$，其中 $p$ 为密度，$Q$ 为分布函数，则反复从 $p$ 中抽取 $X$、从 $Q$ 中抽取 $Y$，直到 $X < Y$；无需计算任何密度。

method-box-muller-title = Box–Muller
method-box-muller-summary = Box–Muller 方法把两个均匀随机数变为两个独立的正态随机数，即极径为 { $formula1 }、极角为 $2 π U_2$ 的点。

method-sequential-title = 顺序反函数法
method-sequential-summary = 顺序反函数法依次累加各概率，直到超过 $U$；从最大的概率加起，所需的比较次数最少。

method-guide-table-title = 引导表法
method-guide-table-summary = 引导表的项数与取值个数相同，它指明对 $U$ 的查找可以从何处开始，因此平均至多需要 2 次比较。

method-region-title = 区域上的均匀分布
method-region-summary = 在矩形内均匀取点，保留落在区域内的点；接受率即区域占矩形的比例。

method-multivariate-normal-title = 多元正态分布
method-multivariate-normal-summary = 协方差为 $Σ$ 的正态向量可写成 $μ + C Z$，其中 $Z$ 由 Box–Muller 方法得到，$C$ 是 Cholesky 下三角因子，满足 $C C^T = Σ$。逐行计算：$j < i$ 时 { $formula1 }，而 { $formula2 }。

estimator-most-common-value-title = 最常见值
estimator-most-common-value-summary = 该方法考察最常见的取值出现得有多频繁。

estimator-collision-summary = 该方法考察某一位的取值多快再次出现，偏倚或滞留都会使之加快。

estimator-markov-title = 马尔可夫模型
estimator-markov-summary = 该方法考察一位在多大程度上泄露下一位。

estimator-compression-title = 压缩
estimator-compression-summary = 该方法考察 6 位的块相隔多久再次出现，从而反映数据的可压缩程度。

estimator-t-tuple-title = t 元组
estimator-t-tuple-summary = 该方法考察最常见的短数值串出现得有多频繁。

estimator-longest-repeated-substring-title = 最长重复子串
estimator-longest-repeated-substring-summary = 该方法考察不止一次出现的长数值串。

estimator-multi-mcw-title = 窗口内最常见值
estimator-multi-mcw-summary = 该方法以近期最常见的取值作为猜测，因而能发现漂移的偏倚。

estimator-lag-title = 滞后
estimator-lag-summary = 该方法以至多 128 个位置之前的数值作为猜测，因而能发现回声和周期。

estimator-multi-mmc-title = 带计数的马尔可夫模型
estimator-multi-mmc-summary = 该方法以最常跟在最近 1 至 16 个数值之后的取值作为猜测，因而能发现短期记忆。

estimator-lz78y-title = LZ78Y
estimator-lz78y-summary = 该方法像压缩程序那样，依据已遇到的串所组成的字典来猜测。

convention-second-level-title = 二级检验
convention-second-level-summary = *教科书式*二级检验把 $p$ 值当作均匀分布的。但是，只取离散值的统计量 $T$ 只有少数几个可能的 $p$ 值，因此 $R$ 一大，连完美随机源也会被拒绝。为此，*校准*的二级检验把结果 $t$ 的 $p$ 值换成 $P(T > t) + V · P(T = t)$，其中 $V$ 从 (0, 1) 中均匀抽取，所得的值严格服从均匀分布。然后用 Kuiper 检验将这些值与均匀分布相比较，该检验既能发现一端的聚集，也能发现中部的聚集。序列数低于 $R$ = 100 时改用 Kolmogorov–Smirnov 检验；对单比特频数检验，若每个区间的理论频数都达到 50，则采用十个区间及其精确概率。

convention-bits-title = 二进制位
convention-bits-summary = $M = 2^k$ 时，一个数值恰好给出 $k$ 位，最高位在前，并保留前导零；浮点数给出其前 32 个二进制数位。其他值域按 $M$ 的二进制表示切分成块（13 = 8 + 4 + 1），数值给出它在所在块中的位置的各位，这样各位仍是等概率且相互独立的。

convention-diagnosis-title = 诊断
convention-diagnosis-summary = 在随机数流中依次搜索每类成因，并略去可由已发现的成因推出的那些。

preset-randu = RANDU
preset-minstd = MINSTD
preset-drand48 = drand48
preset-java = Java
preset-lcg69069 = LCG 69069
preset-mmix = MMIX
preset-r250 = R250
preset-lagged-fibonacci = 滞后 Fibonacci
preset-pi = π
preset-e = e

test-exact-counts-title = 频数精确检验
test-exact-counts-summary = 统计至多 100 个数值中每个取值出现的次数；$p$ 是按多项分布得到同样不均或更不均的频数的精确概率。对于硬币，这就是双侧二项检验。
test-exact-counts-detects = 少量数值中的偏倚

test-shape-title = 分布形状检验
test-shape-summary = 取正态得分 { $formula1 } 的 Anderson–Darling 统计量 $A^2$，所对照的正态分布采用这些得分自身的均值和方差。该检验不受其位置和尺度的影响，因此用少得多的数值就能发现形状不符。
test-shape-detects = 分布过于偏斜，或尾部过重、过轻

test-von-neumann-title = von Neumann 比检验
test-von-neumann-summary = 由相邻数值之差的平方求其相关系数 $r$，取双侧 $p$ 值，该值在数值很少时同样有效。考察水平时，$z_i$ 为正态得分 { $formula1 }；考察离散程度时，则为 $|2 u_i - 1|$ 的正态得分。
test-von-neumann-detects = 相邻数值在水平或离散程度上过于相近或过于悬殊

test-trend-title = 趋势检验
test-trend-summary = 取正态得分与其位置 $i$ 的相关系数 $r$，求双侧 $p$ 值。考察水平时用 $u_i$ 的得分，考察离散程度时用 $|2 u_i - 1|$ 的得分。
test-trend-detects = 水平或离散程度的漂移

test-periodogram-title = 周期图检验
test-periodogram-summary = 在 0 与 ½ 之间的 $q$ 个频率 $k / n$ 上，取正态得分 { $formula1 } 的周期图的最大纵坐标 $I$。
test-periodogram-detects = 任意周期的波动

test-full-rank-title = 满秩检验
test-full-rank-summary = 逐行填充 $r$ 个 $c$ 列的二元矩阵。$K$ 是各矩阵在 GF(2) 上的秩达到 $c$ 时，在 $c$ 行之外多用行数的最大值；若多用 64 行仍不够，则取 64。
test-full-rank-detects = 邻近各位之间的线性关系

experiment-compare-title = 两样本比较
experiment-compare-summary = 原假设是：两个由独立数值组成的样本来自同一分布，不论是何种分布。Kolmogorov–Smirnov 统计量 $D$ 是两者分布函数之间的最大偏差。Anderson–Darling 统计量对偏差的平方加权求和，尾部权重最大，并按 Scholz 和 Stephens 的方法标准化。分类数据则用各类频数的 Pearson 统计量 $X^2$ 来比较。
