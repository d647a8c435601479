export { Notice, type NoticeProps } from './Notice.js';
export { Button, Card } from './widgets.css.js';
