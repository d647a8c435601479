import { index } from '@react-router/dev/routes';

export default [index('../src/Card.tsx')];
