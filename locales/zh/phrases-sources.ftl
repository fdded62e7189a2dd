### 关于随机源的用语：定义、周期和文件的读取方式。

phrase-seed = 种子 { $what }
phrase-seed-in-each-place = 种子各项均为 1
phrase-long-list = ({ $first }, { $second }, { $third }, { $fourth }, … 共 { $count } 个值)
phrase-given-out-first = 种子最先输出
phrase-stream = 流 { $stream }
phrase-key = 密钥 { $what }
phrase-key-from-seed = 密钥由种子 { $seed } 生成
phrase-counted-keys = { $count } 位密钥 0、1、2……
phrase-values-each = 各取 { $count } 个数值
phrase-digits = { $count } 位数字
phrase-prime-of-bits = 一个 { $count } 位二进制质数
phrase-bits-a-step = 每步 { $count } 位
phrase-taps = 抽头 { $what }
phrase-bits-every = 每 { $step } 位取 { $count } 位
phrase-then = 然后 { $formula }
phrase-with-output = 输出为 { $formula }
phrase-binary-digits-of = { $constant } 的二进制数字
phrase-decimal-digits-of = { $constant } 的十进制数字
phrase-uniform-from-bits = 由 { $what } 的二进制位生成的 U(52)
phrase-blocks-from-generator = 每块 { $count } 个数值，取自
    { $what }
phrase-and-next-seeds = { $what }
    及后续各种子
phrase-calling-programs-own = 调用方程序自带，有 { $count } 个取值

phrase-parameter-reduced = { $parameter } 已对 $m$ 取模
phrase-parameters-reduced = $a$ 和 $c$ 已对 $m$ 取模
phrase-seed-reduced = 种子已对 $m$ 取模
phrase-parameter-and-seed-reduced = { $parameter } 和种子已对 $m$ 取模
phrase-parameters-and-seed-reduced = $a$、$c$ 和种子已对 $m$ 取模

phrase-period-with-tail = { $period }（前周期 { $tail }）
phrase-more-than = 大于 { $limit }
phrase-none = 无
phrase-not-computed = 未计算
phrase-not-applicable = 不适用
phrase-out-of-reach = 无法算出
phrase-unknown = 未知

phrase-period-of-counter = 用 64 位计数器为各含 16 个字的块编号
phrase-period-of-odd-increment = 计数器的增量为奇数
phrase-period-of-states-2-mod-4 = 模 4 余 2 的每个状态各出现一次
phrase-period-of-nonzero-states = 除零以外的每个状态各出现一次
phrase-period-of-explicit-inversive = 即 a(n + 种子) + b 模质数 m 的周期
phrase-period-of-primitive-factor = 特征多项式有一个 19937 次的本原因式
phrase-period-of-both-recurrences = 两个递推式都是满周期的
phrase-period-of-underlying-lcg = 底层的 LCG 是满周期的
phrase-period-of-keys = 密钥周而复始
phrase-period-of-common-multiple = 30268、30306 和 30322 的最小公倍数

phrase-read-as = 读取为
    { $what }
phrase-files-of = { $count } 个文件，各为
    { $what }
phrase-one-sequence-each = 每个文件为一个序列
phrase-cut-to-shortest = 均按最短者截为 { $count } 个数值
phrase-lines-as-sequences = 其 { $count } 行各为一个序列

phrase-raw-bytes = 原始字节
phrase-little-endian-words = { $bits } 位小端序字
phrase-big-endian-words = { $bits } 位大端序字
phrase-numpy-array = { $bits } 位数值的 NumPy 数组
phrase-least-significant-first = 最低位在前
phrase-most-significant-first = 最高位在前
phrase-without-part-of-word = 不含末尾不完整的字（{ $count } 字节）

phrase-integers-between = { $least } 至 { $most } 的整数
phrase-integers-below = 小于 { $limit } 的整数
phrase-floats = 浮点数
phrase-floats-with-decimals = 有 { $count } 位小数的浮点数
phrase-floats-in-single-precision = 单精度浮点数
phrase-floats-that-are-multiples = 均为 1/{ $divisor } 的整数倍的浮点数
phrase-tested-to-bits = 检验前 { $count } 位
phrase-numbers = 数值

phrase-text-of = 文本：{ $what }
phrase-encoded-text-of = { $encoding } 文本：{ $what }
phrase-in-base = { $what }（{ $base } 进制）
phrase-in-dieharder-format = { $what }（dieharder 格式）
phrase-zeros-and-ones = 0 和 1
phrase-decimal-digits = 十进制数字
phrase-hexadecimal = 十六进制数字
phrase-digits-to-a-value = 每个数值 { $count } 位数字
phrase-text-bytes = 字节
phrase-bytes-in-base64 = Base64 编码的字节
phrase-two-symbols = 符号
    { $own_zero }（0）和
    { $own_one }（1）
phrase-symbols = 符号
    { $own }
phrase-many-symbols = { $count } 个符号
    { $own }
phrase-tally = { $count } 个面的频数表
phrase-without-part-of-value = 不含末尾不完整的数值（{ $count } 位数字）

phrase-after-header = 跳过 { $count } 行表头
phrase-without-row-numbers = 不含行号
phrase-from-column = 取自 { $width } 列中的第 { $column } 列
phrase-from-named-column = 取自 { $width } 列中的第 { $column } 列（{ $own }）
phrase-from-column-on = 从第 { $column } 列起
phrase-from-named-column-on = 从第 { $column } 列（{ $own }）起
phrase-from-columns = 取自 { $width } 列中的第 { $first } 至 { $last } 列
phrase-in-array = 位于数组中
phrase-in-json-list = 位于 JSON 列表中
phrase-under-json-key = 位于 JSON 键
    { $own }
    之下
phrase-in-listing = 位于带偏移量的转储中
phrase-in-little-endian-listing = 位于带偏移量、按小端序每 { $count } 字节一组的转储中

phrase-gzip = 经 gzip 压缩
phrase-zlib = 经 zlib 压缩
phrase-xz = 经 xz 压缩
phrase-bzip2 = 经 bzip2 压缩
phrase-zstd = 经 zstd 压缩
phrase-as-stored = 按存储原样：若不加 --format bytes，则读取该 { $own } 文件所含的内容
phrase-from-zip = 取自 ZIP 归档中的
    { $own }
phrase-from-tar = 取自 TAR 归档中的
    { $own }
phrase-from-sheet = 取自工作簿中的工作表
    { $own }
phrase-from-pixels = 取自 { $own } 图像的像素
phrase-without-alpha = 不含恒定的透明度通道
phrase-all-grey = 全为灰度
phrase-all-black-or-white = 全为黑色或白色
phrase-value-for-each-colour = { $count } 种颜色各对应一个数值

phrase-under-law = 假定分布为 { $own }
phrase-of-items = 元素为 { $first } 至 { $last }
phrase-sorted = 已排序
phrase-in-order-drawn = 按抽出顺序
phrase-in-bfloat16 = bfloat16 格式
phrase-in-half-precision = 半精度
phrase-in-single-precision = 单精度
phrase-in-full-precision = 全精度
phrase-rounded-to-whole = 舍入为整数
phrase-floored-to-whole = 向下舍入为整数
phrase-rounded-to-multiples = 舍入为 { $step } 的整数倍
phrase-floored-to-multiples = 向下舍入为 { $step } 的整数倍
phrase-rounded-to-decimals = 舍入到 { $count } 位小数
phrase-floored-to-decimals = 向下舍入到 { $count } 位小数
phrase-rounded-to-digits = 舍入到 { $count } 位有效数字
phrase-floored-to-digits = 向下舍入到 { $count } 位有效数字
phrase-last-place-shows = 但末位的影响仍可察觉
phrase-pooled-at-both-ends = 两端各并为一组
phrase-pooled-at-lower-end = 下端并为一组
phrase-pooled-at-upper-end = 上端并为一组

phrase-advice-floats = 开头的字节看起来像 0 与 1 之间的浮点数；若确实如此，请指定 --format { $format }。
phrase-advice-narrow = 按 { $format } 读取时，开头的数值仅介于 { $low } 与 { $high } 之间；若随机源的值域确实这样窄，请指定 --format { $format } --range { $range }。
phrase-advice-small-bytes = 开头的字节均不超过 { $high }；若每个字节是一个值域较窄的样本，请用 --range MIN..MAX 指定其可能的取值。
phrase-advice-tally = 若各行是各个面及其频数，请指定 --format tally。
phrase-advice-shuffles = 每 { $count } 个数值都是同一批元素的一个排列；若它们是洗牌结果，请指定 --law shuffle:size={ $count }。
phrase-advice-draws = 每 { $count } 个数中都没有重复；若它们是抽号结果，请指定 --law draw:count={ $count },from={ $low },to={ $high }，并填入号码范围的实际端点。
phrase-advice-law = 开头的数值均值为 { $mean }，标准差为 { $deviation }，符合形如 { $own } 的分布；若本意如此，请用 --law 指定该分布。

phrase-law-exponential = 指数分布
phrase-law-weibull = Weibull 分布
phrase-law-pareto = Pareto 分布
phrase-law-logistic = 逻辑斯谛分布
phrase-law-cauchy = Cauchy 分布
phrase-scale = 尺度参数 { $scale }
phrase-shape = 形状参数 { $shape }
phrase-two-normals = 两个标准正态变量
phrase-dimensions = { $count } 维
phrase-values = { $count } 个值
phrase-largest-first = 从大到小
phrase-in-given-order = 按给定顺序
