### UUID 等令牌和排列频数表的读取方式及其检验。

phrase-uuids-of-version = 第 { $version } 版 UUID
phrase-uuids-of-no-version = 不属于任何版本的 UUID
phrase-ulids = ULID
phrase-hexadecimal-tokens = 十六进制令牌
phrase-base64-tokens = Base64 令牌
phrase-tokens-in-symbols = 由给定符号组成的令牌
phrase-bits-of-each = 各取 { $count } 位
phrase-symbols-of-each = 各取 { $count } 个符号

phrase-without-prefix = 不含前缀
    { $own }
phrase-without-version = 不含版本字段
phrase-without-variant = 不含变体字段
phrase-without-time = 不含时间戳
phrase-without-clock-sequence = 不含时钟序列
phrase-without-node = 不含节点字段
phrase-without-multicast-bit = 不含多播位
phrase-without-counter = 不含可能是计数器的 { $count } 位
phrase-without-padding = 不含填充

phrase-tally-of-orders = { $items } 个元素的 { $count } 种排列的频数表
phrase-unlisted-faces = 未列出的 { $count } 种按 0 计

phrase-whole-tokens = 令牌整体
phrase-exact-test = 精确检验
phrase-needs-equally-likely = 要求各取值等概率
phrase-takes-at-most = 至多接受 { $count } 个数值
