require('./shared.cjs').defineTests(require('hamcrest-ts'), it);
