### 浮点数的二进制数位，由此可知发生器如何生成浮点数。

float-digits-summary = 在浮点数生成方式的各种模型中，{ $fits }。
float-digits-fits = { $name }
    符合
    { $models }
float-digits-fits-none = { $name }
    不符合任何一种

float-digits-cite-models = { $table } 列出各模型的 $p$ 值。
float-digits-cite-digits = { $figure } 显示从哪一数位起不再出现 1，{ $table } 给出该处的频率。
float-digits-cite-exponents = { $figure } 统计了各指数的出现情况。
float-digits-caption-models = 取 $N$ = { $n } 个浮点数时各模型的 $p$ 值；不低于 { $least } 即为符合。
float-digits-caption-digits = 各数位为 1 的频率（圆点，灰色为 99% 区间）与各模型的对比。由圆点开始下落的数位可知浮点数的生成方式。
float-digits-caption-frequencies = 在各模型出现分歧的数位上 1 的频率，± 后为 99% 区间的半宽，以末位为单位；下方为各模型。
float-digits-caption-exponents = 浮点数落入 { $interval } 的频率（圆点，灰色为 99% 区间）。在 { $start } 达到各模型的网格间距之前，各模型在此是一致的。
