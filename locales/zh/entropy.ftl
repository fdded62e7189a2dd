### 按 NIST SP 800-90B 评估最小熵。

entropy-bits = { $h } 比特

entropy-none = *{ $name }
    不含熵*：它的 { $samples } 个样本全部相同。
entropy-assessed = *{ $name }
    的每个 { $bits } 位样本含有 { $entropy }的最小熵*。
entropy-assessed-for-256 = *{ $name }
    的每个 { $bits } 位样本含有 { $entropy }的最小熵*，因此 { $samples } 个样本可提供 256 比特。
entropy-set-on-samples = 该值由估计方法“{ $title }”在样本上得出。
entropy-set-on-bits = 该值由估计方法“{ $title }”在样本的位串上得出。
entropy-diagnosis = 诊断结果：{ $cause }
entropy-no-cause = 未能确认任何导致熵损失的成因。
entropy-perfect = 样本数为 { $samples } 时，即使是完美随机源，在 { $bits } 比特中也只能得到约 { $h } 比特，因为每种估计方法都为自身的抽样误差留有余量。
entropy-too-few = *警告*：标准要求 { $enough } 个样本，只有 { $samples } 个时估计较为粗略。
entropy-only-first = 在它的 { $available } 个样本中，只评估了前 { $samples } 个。

entropy-iid-pass = *样本通过了独立同分布（IID）检验*。若随机源的设计也支持这一论断，则按标准可认定其熵为 { $entropy }。
entropy-iid-rare-pairs = NIST 的工具会判定样本未通过独立性检验，但在数对如此稀少时，该工具所计的自由度偏少。
entropy-iid-fail = *样本未通过独立同分布（IID）检验*（{ $tests }）。
entropy-iid-false-alarms = 完美随机源未通过这些检验的概率至多为 { $percent }%。随机重排使用固定的种子，因此同样的数据总会得到同样的判定。

entropy-result-open = 未定
entropy-result-not-run = 未运行
entropy-result-passes = 通过
entropy-result-fails = *未通过*

entropy-restart-passes = 熵取 { $h } 时，*重启检验通过*。
entropy-restart-fails = 熵取 { $h } 时，*重启检验未通过*。
entropy-restart-counts = 同一个值在一行或一列中最多出现 { $most } 次，而通过检验的上限为 { $cut_off } 次。
entropy-restart-entropies = 样本的熵按行计为 { $rows }，按列计为 { $columns }，而要求达到 { $needed } 比特。
entropy-restart-claim = 因此可以声称熵为 { $entropy }。
entropy-restart-no-claim = 因此按标准不能声称任何熵值。

entropy-familiar = *常用指标*。Shannon 熵为 { $shannon } 比特，它不考虑顺序，且高估了猜测者所缺少的信息。均值为 { $mean }，$χ^2$ 为 { $chi_square }（{ $p }）。
entropy-serial-correlation = 序列相关系数为 { $correlation }。
entropy-health = *健康检验*。按这一熵值和每 2²⁰ 次中出现一次的误报率，标准第 4.4 节规定在两种情形下报警：连续出现 { $repeats } 个相同的样本；或在含 { $window } 个样本的窗口中，有 { $alike } 个与窗口的首个样本相同{ $is_impossible ->
        [true] （后一种情形不可能发生）。
       *[false] 。
    }

entropy-cite-estimates = { $table } 列出
    { $name }
    的各估计值，{ $figure } 显示最小者比其余估计值低多少。
entropy-cite-iid = { $table } 列出各统计量。
entropy-caption-estimates = { $name }
    的各估计值，单位为比特/样本；最小者即为评估值。
entropy-caption-chart = 同一组估计值。
entropy-caption-chart-with-bits = 同一组估计值，深色基于样本，浅色基于样本的位串。
entropy-short-bar = 柱形较短，表示相应的猜测方式能够奏效。
entropy-caption-iid = { $name }
    的 IID 检验。若 10000 次随机重排中至多有 5 次从某一侧达到某统计量的值，该统计量即未通过；压缩统计量计算较慢，会更早作出判定。统计量一旦通过，重排即停止；若另有检验未通过，重排也会提前停止，该统计量记为未定。

entropy-no-certification = 以上评估不构成认证；认证还需要噪声源的模型及其未经调节处理的原始样本。
entropy-deterministic = 对于确定性发生器或经过散列的输出，这一数字没有意义：把计数器送入密码算法，得分也与完美随机源相同。
entropy-deterministic-named = 对于确定性发生器（如
    { $names }）或经过散列的输出，这一数字没有意义：把计数器送入密码算法，得分也与完美随机源相同。
