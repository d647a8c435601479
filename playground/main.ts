import '@fontsource/courier-prime/latin-400.css';
import '@fontsource/courier-prime/latin-700.css';
import '@fontsource/roboto/latin-400.css';
import '@fontsource/roboto/latin-700.css';
import './page.css.ts';
import { appBar } from './app-bar/app-bar.ts';
import { profile } from './profile/profile.ts';

document.body.append(appBar('Profile'), profile());
