### 发生器的理论分析一节。

theory-faulty = 仅凭理论即可发现
    { $names }
    的参数有缺陷。
theory-faulty-alike = 仅凭理论即可发现
    { $names }
    的参数有缺陷：{ $faults }。
theory-faulty-groups = 仅凭理论即可发现下列发生器的参数有缺陷：{ $groups }。
theory-faulty-group = { $names }（{ $faults }）
theory-guide = { $periods } 给出各周期及其所依据的条件。
theory-guide-lattices = { $periods } 给出各周期及其所依据的条件，{ $lattices } 给出谱检验的结果。
theory-periods-caption = 周期及其依据，以及各条件满足（✓）与否（✗）。
theory-condition-met = ✓ { $clause }。
theory-condition-unmet = ✗ { $clause }。
theory-lattices-caption = $t$ 元组的谱检验：$ν^2$，括号内为 Knuth 的品质因数，达到 0.1 为合格，达到 1 为很好。
