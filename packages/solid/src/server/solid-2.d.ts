// An optional peer, which only apps on Solid 2 have.
declare module "@solidjs/web";
