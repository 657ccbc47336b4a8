const sobol = new (require("sobol").SobolSequenceGenerator)(1);
for (let i = 0; i < 2 ** 20; i++) sobol.nextVector();
console.log(sobol.nextVector()[0].toFixed(6));

// Output:
// -2047.999999
