### 更多类别的成因：截断的线性同余发生器、取模偏倚、重复过少或过多。

cause-phrases-truncated-bits = { $is_whole ->
        [true] 每个数值都是
       *[false] 每个数值的高位部分都是
    }某个 { $state } 位隐藏状态的最高 { $count } 位。
cause-phrases-truncated-scaled = { $is_whole ->
        [true] 每个数值
       *[false] 每个数值的高位部分
    }都由某个隐藏状态按比例缩放到 { $count } 个等级而得。
cause-phrases-truncated-step = 每个状态都等于{ $sum }，再对 { $m } 取模；此后的全部 { $confirmed } 个数值均是如此。
cause-phrases-truncated-open-step = 每个状态都等于{ $term }加一个常数，再对 { $m } 取模；此后的全部 { $confirmed } 个数值均是如此，但由它们无法确定该常数。

cause-phrases-modulo-value = 取值 { $first } 出现的次数是其余每个取值的 { $ratio } 倍（{ $p }）。
cause-phrases-modulo-values = { $first } 至 { $last } 的每个取值，出现的次数都是其余每个取值的 { $ratio } 倍（{ $p }）。
cause-phrases-modulo-source = 这是取模偏倚，很可能出自一个{ $is_usual ->
        [true] 有
       *[false] 约有
    } { $count } 个取值的随机源：这些取值对 { $m } 取余，所得的倍数即为 { $ratio }。
cause-phrases-modulo-rivals = 有 { $ranges } 个取值的随机源也同样吻合。

cause-phrases-few-repeats = 连续 { $length } 个数值中{ $count ->
        [0] 没有重复
       *[other] 有 { $count } 次重复
    }，而随机情形下应有 { $expected } 次（{ $p }）。
cause-phrases-few-repeats-in-stretches = 在 { $stretches } 个各含 { $length } 个数值的区段内{ $count ->
        [0] 没有重复
       *[other] 共有 { $count } 次重复
    }，而随机情形下应有 { $expected } 次（{ $p }）。
cause-phrases-few-repeats-like = 若数值由计数器经置换得到，或取自一副洗好的牌，就会这样避免重复。
cause-phrases-repeated-tokens = { $tokens } 个令牌中有 { $count } 个此前已出现过（{ $p }）；从 0 计起，第 { $second } 号令牌与第 { $first } 号相同。
