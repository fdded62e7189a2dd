### 针对字的检验的设置。

phrase-differences = 差分
phrase-gaps-to = 间隔至 { $count }
phrase-values-to-a-word = 每字 { $count } 个数值
