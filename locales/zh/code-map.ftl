### 最后一节：如何重新生成报告，以及代码的位置。

code-map-heading = 结果复现
code-map-table = { $table } 给出各节所对应的计算代码。
code-map-table-linked = { $table } 给出各节所对应的计算代码；其中各条目均链接到 { $repository } 的提交 { $commit }。
code-map-listing = { $listing } 是
    { $owner }
    的代码。
code-map-commands = 用命令 { $build } 可重新生成本报告，用 { $run } 可重做某一个配置项的实验。在克隆的代码仓库中，以 `cargo run --` 代替 `rnglab`。
code-map-command = 本报告由命令 { $command } 生成。
code-map-repeatable = 所有种子均不取自时钟，所有结果均与线程数无关。
code-map-program = 程序的数值以它在本次运行中的实际输出为准。所有结果均与线程数无关。

code-map-runtime = 本次运行使用
    { $processor }（{ $system }）的 { $threads } 个线程，所用 CPU 时间共 { $total }，分别为 { $times }。
code-map-spent-generating = { $time }（生成）
code-map-spent-testing = { $time }（检验）
code-map-spent-studies = { $time }（专题研究）
code-map-spent-diagnosis = { $time }（成因搜索）
code-map-no-ranking = 这些时间不能用来比较发生器的快慢：各项检验从每个发生器读取的数据量可能不同，而且有些发生器的计算走了捷径，例如向前跳跃或复制短循环。

code-map-version = 版本：rnglab { $version }，代码指纹为 { $fingerprint }
code-map-spec-hash = 配置文件的 SHA-256：{ $hash }
code-map-file-hash = { $path } 的 SHA-256：{ $hash }
code-map-no-hash = { $path } 未读到末尾，因此没有散列值。

code-map-caption = 各节与代码的对照。`src` 下的每个条目，都是计算发生器数值或检验统计量的函数的首行。
code-map-caption-method = “方法”一节所在的行列出各项检验共用的代码。
code-map-caption-causes = “结果”一节所在的行列出成因搜索的代码。
code-map-listing-caption = { $place }。
