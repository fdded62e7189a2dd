### The study of the binary digits of floats, which tells how a generator makes them.

# $fits has one of the next two clauses for each generator, with semicolons between; $count is their number.
float-digits-summary = Of the models of how floats are made, { $fits }.
# $models are joined by "or", as in "52-bit grid or U(52)"; $count is their number.
float-digits-fits = { $name } fits { $models }
float-digits-fits-none = { $name } fits none

## Tables and figures. "The ones" are the binary digits that are 1.

float-digits-cite-models = { $table } has the $p$-value of each model.
float-digits-cite-digits = { $figure } shows at which digit the ones give out, and { $table } the frequencies there.
float-digits-cite-exponents = { $figure } counts the exponents.
# $least is the least p-value with which a model fits.
float-digits-caption-models = The $p$-value of each model for $N$ = { $n } floats; it fits from { $least }.
float-digits-caption-digits =
    How often each digit is a one (dots, with grey 99% intervals) beside the models. The digit at which the dots fall tells how
    the floats were made.
float-digits-caption-frequencies =
    Frequencies of ones at the digits where the models part, ± half the 99% interval in units of the last place; the models below.
# Both variables are formulas; $start is the lower end of the $interval.
float-digits-caption-exponents =
    How often a float lies in { $interval } (dots, with grey 99% intervals). The models agree here until { $start } reaches their
    grid.
