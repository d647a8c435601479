/** The links in the site's header, from its root. */
export const PAGES = {
  Editor: '',
  Manual: 'manual/index.html',
  Gallery: 'gallery.html',
  Motion: 'motion.html',
  Tokens: 'tokens.html',
  Profile: 'profile.html',
};
