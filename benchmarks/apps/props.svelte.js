export function createProps({ post: first, indexes }) {
  let post = $state.raw(first);
  return {
    indexes,
    get post() {
      return post;
    },
    set post(next) {
      post = next;
    },
  };
}
