exports.rows = 10;
