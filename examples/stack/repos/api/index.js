exports.pageSize = 10;
