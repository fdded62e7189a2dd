### 关于检验的用语：设置、读取的部分、备注和变体。

phrase-steps = { $count } 步
phrase-blocks-of = 块长 { $size }
phrase-blocks-from = 块长从 { $size } 起
phrase-exact-variance = 精确方差
phrase-exact-constants = 精确常数
phrase-asymptotic = 渐近
phrase-wrapping-round = 首尾相接
phrase-lag = 滞后 { $lag }
phrase-lags-to = 滞后至 { $lag }
phrase-classes = { $count } 组
phrase-gaps = { $count } 个间隔
phrase-collections = 集齐 { $count } 套
phrase-games = { $count } 局
phrase-descents = { $count } 次递降
phrase-distinct-in-hands = 每手 { $count } 张牌中的不同取值
phrase-values-of-blocks = { $blocks } 块各取 { $count } 个数值
phrase-first-positions = { $blocks } 个长为 { $size } 的块的前 { $count } 个位置
phrase-items = { $count } 个元素
phrase-drawn-of = { $size } 选 { $count }

phrase-skipped = 跳过 { $count } 个
phrase-one-value-in = 每 { $count } 个数值取一个
phrase-lowest-bit = 最低位
phrase-highest-bit = 最高位
phrase-low-bits = 低 { $count } 位
phrase-high-bits = 高 { $count } 位
phrase-bit-range = 第 { $low }–{ $high } 位
phrase-bits-reversed = 位序反转

phrase-values-joined = { $count } 个数值拼接为一个
phrase-only-cells = 仅 { $count } 个单元
phrase-cells-for-faces = 按其各面分 { $count } 个单元
phrase-discrete-form = 离散形式
phrase-ties-broken = 相等的值随机定序

phrase-pre-test-fired = 触发了预检验
phrase-too-few-observations = n 所能容纳的观测远远不够
phrase-too-many-ties = 相等的值实在过多
phrase-long-stretches-recur = 有长段重复出现
phrase-all-values-equal = 所有数值都相等
phrase-nearly-all-words-zero = 几乎所有的字都是 0
phrase-same-statistic = 所有序列的统计量都相同
phrase-sequences-agree = 第 { $first } 号与第 { $second } 号序列（从 0 计起）在 { $count } 个位置中有 { $equal } 个一致，而随机情形下应为 { $expected } 个

phrase-needs-values = 每个序列需要 { $count } 个数值，现只有 { $available } 个
phrase-needs-bits = 每个序列需要 { $count } 位，现只有 { $available } 位
phrase-needs-bits-of-file = 每个序列需要 { $count } 位（{ $what }），现只有 { $available } 位
phrase-values-ended = 需要 { $count } 个数值，而输入在 { $available } 个之后即告结束
phrase-bits-ended = 需要 { $count } 位，而输入在 { $available } 位之后即告结束
phrase-range-needs = 在此值域下需要 n ≥ { $least }
phrase-statistic-undefined = 统计量对该序列没有定义
phrase-sequence-ended = 尚未得到 `count` 次观测，序列即告结束
phrase-too-few-cycles = 游动的循环少于 { $count } 个
phrase-constant-spread = 只有两个取值时，离散程度为常数
phrase-too-coarse = 随机源在该区间之内或之外没有取值
phrase-one-likely-class = 只有一个组有较大的概率
phrase-program-failed = 程序运行出错
phrase-too-many-items = 元素过多，无法做此项统计
phrase-too-few-items = 元素这样少时，元素对提供的信息不比单个元素多
phrase-each-item-once = 每次洗牌中各元素都恰好出现一次
phrase-no-order = 抽号结果未显示号码抽出的顺序
phrase-test-of-shuffles = 这是针对洗牌的检验

phrase-variant-forward = 正向
phrase-variant-reverse = 反向
phrase-variant-ones = 1 的个数
phrase-variant-maximum = 最大值
phrase-variant-time-above = 正侧时间
phrase-variant-returns = 回零次数
phrase-variant-sign-changes = 变号次数
phrase-variant-wins = 获胜局数
phrase-variant-throws = 投掷次数
phrase-variant-lowest = 最小
phrase-variant-next-lowest = 次小
phrase-variant-highest = 最大
phrase-variant-next-highest = 次大
phrase-variant-chi-square = 卡方
phrase-variant-anderson-darling = A–D
phrase-variant-square = 平方
phrase-variant-single = 单个
phrase-variant-all = 整体
phrase-variant-worst = 最差
phrase-variant-cell = 单元 { $number }
phrase-variant-places = 位置
phrase-variant-neighbours = 相邻
phrase-variant-parity = 奇偶性
phrase-variant-runs = 游程
phrase-variant-rising = 上升序列
phrase-variant-shared = 共有号码

phrase-program-detects = 其作者设计它时所针对的问题
phrase-own-test-detects = 数值偏离独立性或均匀性

phrase-own-function = 统计量及其 $p$ 值由作者编写的函数给出。
