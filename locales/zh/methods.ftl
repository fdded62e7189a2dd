### 方法：假设、各项检验、二级检验和判定规则。

methods-heading = 方法

methods-hypothesis = *假设*。每项检验的原假设都是：各数值相互独立，且在随机源的值域上服从均匀分布。
methods-laws = 服从其他分布的数据先被映射为这样的数值，因此对这类数据，假设即是它服从该分布。
methods-statistic = 检验读取一个含 $n$ 个{ $unit ->
        [bits] 二进制位
        [both] 数值或二进制位
       *[values] 数值
    }的序列，并算出统计量。
methods-p-value = 其 $p$ 值是完美随机源给出至少同样极端的统计量的概率。
methods-cells = 共分 $k$ 个单元时，数值 $u$ 落入第 $⌊k u⌋$ 号单元；若检验所需的单元细于值域所能分辨的程度，则把相继的数值当作 $M$ 进制数的各位拼接起来。

methods-pearson = *Pearson 统计量*将 $c$ 个组的观测频数 $O_i$ 与理论频数 $E_i$ 相比较：{ $formula }
methods-pearson-tests = 使用该统计量的各项检验只是分组方式不同。
methods-test = *{ $title }*{ $works }。{ $summary }

methods-second-level = *二级检验*。微弱的缺陷在单个 $p$ 值中显现不出来。因此，每项检验都把随机数流切分为 $R$ 个相继的序列，再用另一个检验考察它们的 $R$ 个一级 $p$ 值是否均匀分布。这样也能揭示拟合过好的情形。
methods-example = { $table } 把对
    { $source }
    做
    { $test }
    所得的一级 $p$ 值分入十个等宽区间。
methods-example-statistic = 每个区间的理论频数为 { $expected }，于是 { $formula }
methods-example-p = 由自由度为 9 的 $χ^2$ 分布得 { $p }。
methods-example-p-rough = 由自由度为 9 的 $χ^2$ 分布得 { $p }；这一结果较为粗略，因为每个区间的理论频数本应至少为 5。
methods-example-caption = 对
    { $source }
    做
    { $test }
    所得的 { $count } 个一级 $p$ 值。
methods-example-caption-variant = 对
    { $source }
    做
    { $test }（变体 { $variant }）所得的 { $count } 个一级 $p$ 值。
methods-example-calibrated = 在上例中，校准的二级检验给出 { $p }。

methods-verdicts = *判定*。若一项结果的校准 $p$ 值，或其最极端的序列在任一侧尾部的概率低于 { $level }，则判为未通过（✗）。若采用通常的 0.01，完美随机源每一百项结果中就会有一项被拒绝。
methods-allowance = 本报告的水平按至多 { $count } 个 $p$ 值、每个各有两个这样的概率来设定，因此全文任何一处被误判为未通过的概率至多为 2 · { $count } · { $level } = 0.0005。这样做损失很小，因为随着数据增多，真正的缺陷会使 $p$ 趋于 0。
methods-suspect = 在未被判为未通过的结果中，校准 $p$ 值低于 { $level } 或最极端序列的概率低于 { $extreme } 的判为可疑（?），其余判为未拒绝（✓）。

methods-single-verdicts = *判定*以*校准* $p$ 值为依据。
methods-single-verdicts-worked = *判定*与检验演算中的决策不同，它以*校准* $p$ 值为依据。
methods-single-two-sided = 校准 $p$ 值是双侧的，因此拟合也可能被判为过好；即使统计量只取离散的值，它也严格服从均匀分布。
methods-single-allowance = 低于 { $level } 的结果判为未通过（✗）。这一水平按至多 { $count } 个 $p$ 值来设定，使全文任何一处被误判为未通过的概率低于 0.0005。
methods-single-suspect = 未到这一程度但低于 { $level } 的结果判为可疑（?），其余判为未拒绝（✓）。

methods-variants = 若一项检验有多个变体，则按变体个数对其中最小的 $p$ 值加以校正。
