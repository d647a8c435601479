'use client';

export { default } from '../src/Card';
