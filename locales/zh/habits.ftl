### 数字、列表和引用的写法。各文件中变量旁的换行是有意的：两侧都是汉字时不留空格，否则成为一个空格。

decimal-mark = .
date = { $year } 年 { $month } 月 { $day } 日
not-applicable = 不适用

font-families = Noto Serif CJK SC, Noto Serif SC, Source Han Serif SC, Songti SC, SimSun, Noto Sans CJK SC, Microsoft YaHei
font-package = fonts-noto-cjk

list-next = { $items }、{ $next }
list-apart = { $items }；{ $next }
list-and = { $items }
    和
    { $next }
list-or = { $items }
    或
    { $next }
list-nor = { $items }
    或
    { $next }
list-others = 另外 { $count } 个
span = { $least } 至 { $most }

reference-section = 第 { $number } 节
reference-table = 表 { $number }
reference-figure = 图 { $number }
reference-listing = 代码清单 { $number }

test-on-words = { $test }（按 { $format } 读取）
test-of-causes = 成因搜索
