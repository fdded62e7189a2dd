### 不断将数据量加倍，直到有检验未通过。

until-fail-summary = 出现未通过的检验所需的数值个数为
    { $sizes }。
until-fail-size = { $size }（{ $names }）
until-fail-size-beyond = { $size } 以上（{ $names }）
until-fail-guide = { $table } 列出最先未通过的检验，{ $figure } 比较相应的数据量。
until-fail-table-caption = 首次有检验未通过时的数值个数。
until-fail-figure-caption = 到首次未通过为止的数值个数。浅色柱形表示在任何数据量下均未被拒绝。

until-fail-cell-none = 到此数据量为止均通过
until-fail-cell-too-little = 数据太少，无检验可做
