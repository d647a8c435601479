import { createFileRoute } from '@tanstack/react-router';
import Card from '../Card';

export const Route = createFileRoute('/')({ component: Card });
