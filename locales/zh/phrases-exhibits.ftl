### 表和图中的用语、单位，以及 rnglab 自动拟定的标题和名称。

phrase-usual-title = 随机数发生器的统计检验
phrase-tests-of = { $what }
    的统计检验
phrase-entropy-of = { $what }
    的熵
phrase-tests-of-standard-input = 标准输入的统计检验
phrase-entropy-of-standard-input = 标准输入的熵

phrase-the-tests = 各项检验
phrase-chosen-battery = { $own ->
        [nist] NIST 检验套件
       *[other] 检验套件“{ $own }”
    }
phrase-added-battery = { $own }
    检验套件
phrase-whole-file = 文件整体
phrase-end-of-file = 文件末尾
phrase-sequences-against-each-other = 序列之间的比较
phrase-further-tests = 补充检验
phrase-as-little-endian-words = 按 { $bits } 位小端序字读取
phrase-as-big-endian-words = 按 { $bits } 位大端序字读取
phrase-search-for-causes = 成因搜索
phrase-portrait = 数据概貌

phrase-standard-input = 标准输入
phrase-name-with-seed = { $what }（种子 = { $seed }）
phrase-name-with-key = { $what }（{ $own_key } = { $own_value }）

phrase-unnamed-processor = 型号不详的处理器
phrase-milliseconds = { $number } 毫秒
phrase-seconds = { $number } 秒
phrase-minutes = { $number } 分钟
phrase-hours = { $number } 小时
phrase-bytes = { $count } 字节
phrase-kilobytes = { $number } kB
phrase-megabytes = { $number } MB
phrase-gigabytes = { $number } GB
phrase-terabytes = { $number } TB
phrase-bits = { $count } 位

phrase-head-test = 检验
phrase-head-source = 随机源
phrase-head-generator = 发生器
phrase-head-statistic = 统计量
phrase-head-values = 数值
phrase-head-time = 时间
phrase-head-period = 周期
phrase-head-expected = 理论频数
phrase-head-sample = 样本

phrase-head-name = 名称
phrase-head-parameters = 参数与种子
phrase-head-reading = 读取方式
phrase-head-range = 值域
phrase-head-why = 选用理由与已知缺陷

phrase-head-experiment-or-test = 实验或检验
phrase-head-settings = 设置
phrase-head-looks-for = 针对的问题与设置理由

phrase-head-failed = 未通过
phrase-head-first = 首个
phrase-head-textbook = 教科书式
phrase-head-calibrated = 校准
phrase-head-small-statistic = 统计量
phrase-head-small-time = 时间
phrase-head-here = 本文
phrase-head-quoted = 文献

phrase-axis-observed-over-expected = 观测频数 / 理论频数
phrase-axis-first-level-p = 一级 $p$ 值
phrase-axis-sequences = 序列数
phrase-legend-textbook-expectation = 教科书式期望值
phrase-legend-exact-expectation = 精确期望值
phrase-axis-test-and-variant = 检验及变体（按表中顺序）
phrase-axis-share-passed = 通过比例
phrase-axis-position-in-block = 块内位置
phrase-axis-seed = 种子

phrase-head-class = 组
phrase-expected-for = 理论频数：{ $own }
phrase-head-df = 自由度
phrase-head-critical = 临界值
phrase-head-decision = 决策
phrase-head-calibrated-p = 校准 $p$ 值
phrase-axis-density = 密度

phrase-hand-all-different = 各不相同
phrase-hand-one-pair = 一对
phrase-hand-two-pairs = 两对
phrase-hand-three = 三条
phrase-hand-full-house = 三带二
phrase-hand-four = 四条
phrase-hand-five = 五条

phrase-class-up-to = 不超过 { $last }
phrase-class-from = { $first } 及以上
phrase-class-between = { $first } 至 { $last }

phrase-head-section = 章节
phrase-head-spec-entry = 配置项
phrase-head-code = 代码
phrase-head-command = 命令
phrase-line = 第 { $line } 行
phrase-as-for = 同{ $section }
phrase-head-work = 文献

phrase-axis-value = 数值
phrase-axis-values = 数值个数
phrase-axis-count = 计数
phrase-axis-lag = 滞后
phrase-axis-correlation = 相关系数
phrase-axis-next-value = 下一个数值
phrase-axis-values-later = 其后第 { $count } 个数值
phrase-axis-value-after = { $value } 之后的数值
phrase-axis-share-up-to = 不超过 $u$ 的比例
phrase-axis-uniform-quantile = 均匀分布分位数
phrase-axis-sample-quantile = 样本分位数
phrase-axis-bit-in-row = 行内的位
phrase-axis-seen-over-expected = 观测频数 / 理论频数
phrase-axis-bit = 位
phrase-axis-bits = 位数
phrase-axis-share = 比例
phrase-axis-share-of-ones = 1 的比例
phrase-axis-share-equal = 相同的比例
phrase-axis-value-number = 数值序号
phrase-axis-complexity = 复杂度
phrase-axis-output-of-block = 块内第 { $position } 个输出
phrase-axis-across-planes = 垂直于平面方向的位置
phrase-axis-first-value = 第一个数值 $u$

phrase-head-value = 取值
phrase-head-observed = 观测频数
phrase-head-ratio = 比值
phrase-axis-theoretical-quantile = 理论分位数
phrase-axis-data-quantile = 数据分位数
phrase-axis-place-in-row = 行内位置
phrase-axis-item = 元素
phrase-axis-number = 号码

phrase-head-mean = 均值
phrase-head-variance = 方差
phrase-head-deviation = 标准差
phrase-head-least = 最小值
phrase-head-median = 中位数
phrase-head-most = 最大值

phrase-head-basis = 依据
phrase-head-facts = 性质

phrase-head-nanoseconds = 纳秒
phrase-head-nanoseconds-a-value = 纳秒/数值
phrase-axis-milliseconds = 毫秒

phrase-head-estimate = 估计值
phrase-head-standard-error = 标准误
phrase-head-relative-error = 相对误差
phrase-axis-points = 点数 $N$

phrase-head-sampler = 抽样器
phrase-head-accepted = 接受率
phrase-head-evaluations-saved = 省去的求值
phrase-head-comparisons = 比较次数
phrase-head-small-expected = 期望值
phrase-head-given = 给定值
phrase-axis-target = 目标分布
phrase-axis-sample = 样本

phrase-model-grid = { $bits } 位网格
phrase-model-division = { $bits } 位除法
phrase-last-two = { $what }
    和
    { $what_last }
phrase-head-fits = 符合的模型
phrase-head-digit = 数位
phrase-axis-binary-digit = 二进制数位
phrase-axis-frequency = 频率
phrase-axis-exponent = 指数 $j$

phrase-continuous = 连续
phrase-quotient = { $bits } 位商
phrase-rounding-exact = 精确
phrase-rounding-down = 向下舍入
phrase-rounding-up = 向上舍入
phrase-rounding-ties-to-even = 就近取偶
phrase-rounding-ties-away = 就近远离零
phrase-head-mantissa = 尾数
phrase-head-independent = 独立
phrase-yes = 是
phrase-no = 否
phrase-head-fair-digits = 等概率数位
phrase-head-distance = 距离
phrase-axis-mass = 概率质量
phrase-axis-digit = 数位
phrase-axis-digit-named = 数位 { $index }
phrase-axis-chance-of-one = 取 1 的概率
phrase-head-from-uniform = 距 U($S$)
phrase-head-from-complement = 距向上舍入的 $1 - ξ$
phrase-panel-from-uniform = 距 U(S)
phrase-panel-from-complement = 距向上舍入的 1 − ξ

phrase-head-numbering = 序号
phrase-head-estimator = 估计方法
phrase-head-on-samples = 基于样本
phrase-head-on-bits = 基于位串，× { $bits }
phrase-legend-perfect-source = 完美随机源
phrase-legend-assessed = 评估值
phrase-axis-estimator = 估计方法（序号同表）
phrase-axis-bits-for-sample = 比特/样本

phrase-head-shuffles = 重排后大于、等于、小于
phrase-head-result = 结果
phrase-check-independence = 独立性
phrase-check-goodness-of-fit = 拟合优度
phrase-check-longest-repeat = 最长重复子串
phrase-check-excursion = 偏移
phrase-check-directional-runs = 升降游程数
phrase-check-longest-directional-run = 最长升降游程
phrase-check-increases-or-decreases = 增减次数
phrase-check-median-runs = 中位数游程数
phrase-check-longest-median-run = 最长中位数游程
phrase-check-average-collision = 平均碰撞
phrase-check-maximum-collision = 最大碰撞
phrase-check-periodicity = 周期性 { $lag }
phrase-check-covariance = 协方差 { $lag }
phrase-check-compression = 压缩
