### 用发生器最初的数值作图。

plots-cite-sequence = { $figure } 按先后顺序画出各数值。
plots-cite-pairs = { $lag ->
        [1] { $figure } 以每个数值和下一个数值为坐标描点。
       *[other] { $figure } 以每个数值和其后第 { $lag } 个数值为坐标描点。
    }
plots-cite-histogram = { $figure } 统计落入各等宽区间的数值个数。
plots-cite-ecdf = { $figure } 画出经验分布函数。
plots-cite-acf = { $figure } 给出各滞后上的相关系数。
plots-cite-qq = { $figure } 将分位数与均匀分布的分位数相比较。
plots-cite-triples = { $figure } 把三元组画成立方体中的点。
plots-cite-portrait = { $figure } 从四个角度观察数据。
plots-cite-low-bits = { $figure } 显示最低的几位。

plots-caption-sequence = 前 { $count } 个数值 $u_i$。随机情形下不会出现图案；条纹和斜坡会暴露递推关系。
plots-caption-pairs = 前 { $count } 个数对 { $pair }，它们应均匀布满正方形（值域较小时则是网格）。
plots-with-number = { $name }（{ $number }）
plots-sparse = { $names }
    中不同数对的个数远少于随机情形下应有的个数。
plots-caption-histogram = 前 { $count } 个数值的直方图。虚线为理论频数，随机情形下 95% 的柱顶落在灰色区域内。
plots-caption-ecdf = 前 { $count } 个数值的经验分布函数。连续均匀样本的经验分布函数每 100 次中有 95 次保持在两条虚线之间。
plots-caption-acf = 前 { $count } 个数值的自相关系数。若数值相互独立，95% 的柱顶落在灰色区域内。
plots-caption-qq = 前 { $count } 个数值的分位数，各点应贴近对角线。
plots-caption-triples = 单位立方体中的前 { $count } 个三元组。
plots-edge-on = 对于
    { $names }，视线沿着三元组所在的平面，括号内为平面个数。
plots-caption-portrait = 最初若干数值的二进制数位，逐行排列，深色为 1，随机情形下不会出现图案；数值的直方图；前 { $count } 个数值的各段中 1 的比例；以及各滞后上的相关系数。
plots-caption-portraits = 对每个随机源依次给出：最初若干数值的二进制数位，逐行排列，深色为 1，随机情形下不会出现图案；数值的直方图；前 { $counts } 个数值的各段中 1 的比例；以及各滞后上的相关系数。
plots-perfect-portrait = 完美随机源应保持在虚线附近，且 99% 的柱顶落在灰色区域内。
plots-caption-low-bits = 前 { $count } 个数值的最低 { $bits } 位，深色为 1。某一行全满、全空或有规律，说明该位固定不变或周期很短。
