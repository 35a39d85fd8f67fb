// Next declares this in a file that it generates, which a fresh clone doesn't have yet.
declare module "*.css";
