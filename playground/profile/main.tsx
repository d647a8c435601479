import { mount } from '../site/mount.tsx';
import { Profile } from './Profile.tsx';

mount(<Profile />);
